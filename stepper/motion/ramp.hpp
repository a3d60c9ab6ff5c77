// The speed along one block: a change to the wanted speed, a steady run, and a slowing for what comes next.
#pragma once

#include <array>

namespace turnery {

/// A distance covered at one acceleration.
struct Ramp {
    double length = 0;  // mm
    double first_speed = 0;
    double last_speed = 0;

    [[nodiscard]] double speed_at(double along) const;
    [[nodiscard]] double seconds_to(double along) const;
    [[nodiscard]] double length_in(double time) const;
    [[nodiscard]] double seconds() const { return seconds_to(length); }
};

/// Covers `length` from `speed`, at `wanted` where it can, leaving at no more than `exit`. If it is too late to slow
/// that much, it slows as hard as it may. With `wanted` 0 the ramps end where the tool comes to rest.
std::array<Ramp, 3> ramps_over(double length, double speed, double wanted, double exit, double acceleration);

}  // namespace turnery
