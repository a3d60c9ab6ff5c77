// The DRO adapter at the end of its cable: its readings in mm, and whether it can be relied on.
#pragma once

#include <deque>
#include <memory>

#include "motion/machine.hpp"
#include "platform/line.hpp"
#include "run/scales/scale_reader.hpp"

namespace turnery {

class ScaleAdapter {
public:
    struct Reading {
        Axis axis = Axis::z;
        double mm = 0;
    };

    /// `device` names it in messages. Nothing is ever sent to it.
    ScaleAdapter(const Scales& scales, std::string device, std::unique_ptr<Line> line);

    /// What has come since the last poll, from the scales that the machine has.
    std::vector<Reading> poll(double now);

    /// Whether each scale has been read several times, and for long enough to have shown any noise.
    [[nodiscard]] bool ready() const;

    /// Whether each scale has been read after that time.
    [[nodiscard]] bool heard_since(double time) const;

    /// Why it cannot be relied on just now; empty if it can.
    [[nodiscard]] std::string trouble() const;

    /// Why a scale's readings may have stopped.
    [[nodiscard]] std::string silence_of(Axis axis) const;

    /// Why it is not ready.
    [[nodiscard]] std::string why_not_ready() const;

    [[nodiscard]] bool lately_damaged() const { return !damaged_at_.empty(); }

private:
    [[nodiscard]] std::string noise() const;

    Scales scales_;
    std::string device_;
    std::unique_ptr<Line> line_;
    ScaleReader reader_;
    std::string gone_;
    double now_ = 0;
    std::optional<double> first_heard_;
    PerAxis<double> heard_at_;
    PerAxis<std::int64_t> readings_;
    std::deque<double> damaged_at_;
};

}  // namespace turnery
