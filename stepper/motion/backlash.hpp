// Where each screw is within its slack. This changes only with pulses that really reached a motor, so a stop in the
// middle of a take-up, a jog or a resume cannot shift the zero.
#pragma once

#include "motion/machine.hpp"

namespace turnery {

class Backlash {
public:
    Backlash() = default;
    Backlash(Steps slack, Direction last_move);

    /// With the screw `ahead` steps off the flank that drives the slide in the minus direction.
    Backlash(Steps slack, Steps ahead, Direction last_pulse) : slack_(slack), ahead_(ahead), last_pulse_(last_pulse) {}

    /// Pulses needed before the slide moves this way.
    [[nodiscard]] Steps take_up(Direction direction) const;

    /// Records pulses that really reached the motor, all one way. Returns how many of them moved the slide.
    Steps record(Direction direction, Steps pulses = 1);

    /// The way in which the screw would drive the slide at once; none in the middle of the slack.
    [[nodiscard]] std::optional<Direction> flank() const {
        return take_up(last_pulse_) == 0 ? std::optional(last_pulse_) : std::nullopt;
    }

    [[nodiscard]] Direction last_pulse() const { return last_pulse_; }
    bool operator==(const Backlash&) const = default;

private:
    Steps slack_ = 0;
    Steps ahead_ = 0;
    Direction last_pulse_ = Direction::plus;
};

/// What the controller knows of the slides.
struct SlideState {
    PerAxis<Steps> position;  // of the tool's tip
    PerAxis<Backlash> backlash;
    PerAxis<double> remainder;  // mm from step 0 to the part's zero, which need not lie on a step

    [[nodiscard]] Point tip(const Machine& machine) const;
    void set_tip(const Machine& machine, Axis axis, double mm);
    void record(Axis axis, Direction direction, Steps pulses = 1);
    bool operator==(const SlideState&) const = default;
};

/// The state with the tip at the step nearest to `tip`, and each screw hard against one flank.
SlideState state_at(const Machine& machine, Point tip, PerAxis<Direction> last_moves);

}  // namespace turnery
