// A spindle with inertia and a wandering belt, and the sensors on it.
#pragma once

#include <functional>

#include "motion/machine.hpp"

namespace turnery {

class VirtualSpindle {
public:
    /// One that is started by hand is already turning.
    explicit VirtualSpindle(const SpindleDrive& drive);

    double hand_rpm = 300;  // of one whose speed the board does not set
    double wander = 0;      // the share by which its speed drifts, over a few turns
    bool stalled = false;
    int pulses_to_drop = 0;  // of the second sensor or, if there is none, of the index

    /// Told of the true angle, 64 times a turn.
    std::function<void(double time, double turns)> on_angle;

    /// Goes on to `time`, as the board's outputs drive it.
    void run_until(double time, bool on, double duty);

    /// When a sensor's level may next change.
    [[nodiscard]] double next_change() const;

    [[nodiscard]] double turns_at(double time) const { return turns_ + speed_ * (time - time_); }

    /// Each sensor pulls its line low while it sees a mark.
    [[nodiscard]] bool index_low() const { return index_low_; }
    [[nodiscard]] bool pulse_low() const { return pulse_low_; }

private:
    SpindleDrive drive_;
    double time_ = 0;
    double turns_ = 0.3;
    double steady_speed_ = -1;  // turns a second, without the wander
    double speed_ = 0;
    long angles_told_ = 0;
    bool on_index_ = false;
    bool on_mark_ = false;
    bool index_low_ = false;
    bool pulse_low_ = false;
};

}  // namespace turnery
