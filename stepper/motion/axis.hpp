// The words that every stage of motion shares: axis, direction, step and pulse.
#pragma once

#include <array>
#include <cstdint>

#include "geometry/curve.hpp"

namespace turnery {

enum class Axis : std::uint8_t { z, x };
inline constexpr std::array axes = {Axis::z, Axis::x};

/// Minus is towards the chuck (left) for Z, and towards the centre (in) for X.
enum class Direction : std::int8_t { minus = -1, plus = 1 };

using Steps = std::int64_t;

constexpr int sign(Direction direction) { return static_cast<int>(direction); }
constexpr Direction opposite(Direction direction) { return static_cast<Direction>(-sign(direction)); }
constexpr Direction direction_of(double change) { return change < 0 ? Direction::minus : Direction::plus; }
constexpr char letter(Axis axis) { return axis == Axis::z ? 'z' : 'x'; }
constexpr char capital(Axis axis) { return axis == Axis::z ? 'Z' : 'X'; }
constexpr double along(Axis axis, Point point) { return axis == Axis::z ? point.z : point.x; }
constexpr Point unit_along(Axis axis) { return axis == Axis::z ? Point{1, 0} : Point{0, 1}; }

template <typename Value>
struct PerAxis {
    Value z{};
    Value x{};

    constexpr Value& operator[](Axis axis) { return axis == Axis::z ? z : x; }
    constexpr const Value& operator[](Axis axis) const { return axis == Axis::z ? z : x; }
    bool operator==(const PerAxis&) const = default;
};

/// The last moves of a tool that has just drawn back from the bar.
inline constexpr PerAxis<Direction> drawn_back{Direction::plus, Direction::plus};

/// One pulse to a motor. It may move the slide, or only take up slack.
struct Pulse {
    double time = 0;  // seconds
    Axis axis = Axis::z;
    Direction direction = Direction::plus;
    bool operator==(const Pulse&) const = default;
};

}  // namespace turnery
