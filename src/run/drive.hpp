// What moves the slides: the simulated lathe, or a controller. Nothing here waits; run control calls `poll` often.
#pragma once

#include <chrono>
#include <functional>
#include <string>

#include "motion/backlash.hpp"
#include "path/path.hpp"

namespace turnery {

enum class Motion { idle, moving, slowing, held };

struct Outputs {
    Spindle::Rotation rotation = Spindle::Rotation::stopped;
    double rpm = 0;
    bool coolant = false;
    bool part_done = false;
    bool operator==(const Outputs&) const = default;
};

struct DriveStatus {
    Motion motion = Motion::idle;
    Point tip;             // from pulses that were really sent
    std::size_t move = 0;  // of the path being followed
    Outputs outputs;
    std::string alarm;    // why it has stopped by itself; it stays until cleared
    bool settled = true;  // it has taken every command so far
    PerAxis<bool> slack_known;
    PerAxis<bool> on_limit;
    PerAxis<std::optional<Direction>> ran_into_limit;  // the way it was going, if that is known

    // These count up, so that no event is missed between polls.
    int position_losses = 0;
    int hold_presses = 0;
    int start_presses = 0;
};

/// Seconds on the clock that a real drive is polled by.
inline double steady_seconds() {
    return std::chrono::duration<double>(std::chrono::steady_clock::now().time_since_epoch()).count();
}

/// Told of each pulse that is really sent.
using PulseWatcher = std::function<void(const Pulse&)>;

class Drive {
public:
    virtual ~Drive() = default;

    /// `now` is in seconds and never goes back.
    virtual void poll(double now) = 0;
    [[nodiscard]] virtual DriveStatus status() const = 0;
    [[nodiscard]] virtual const Machine& machine() const = 0;
    [[nodiscard]] virtual bool simulated() const = 0;

    /// Before a cut: the share of the planned speed that it will be run at, where the controller cannot keep up.
    /// Throws UnsafeError if it cannot run the path at all.
    virtual double pace_for(const Path& path, double most_feed_share) = 0;

    /// Only when idle. The path starts at the tip. Dwells, pauses and outputs are run control's business.
    virtual void follow(const Path& path) = 0;

    /// Follows one straight move that is never resumed.
    virtual void jog(const Path& path) { follow(path); }

    /// Slows to rest on the path, from which it can resume or abandon the rest.
    virtual void hold() = 0;
    virtual void resume() = 0;
    virtual void abandon() = 0;

    /// Stops the slides and every output at once, with no ramp.
    virtual void halt() = 0;

    virtual void set_feed_share(double share) = 0;
    virtual void set_outputs(const Outputs& outputs) = 0;

    /// Only when idle: names the place where the tip is, or the flank that a screw is against.
    virtual void set_tip(Axis axis, double mm) = 0;
    virtual void set_last_move(Axis axis, Direction direction) = 0;

    /// Homes each slide that has a home switch. It is done when the drive is idle again.
    virtual void home() = 0;
    virtual void clear_alarm() = 0;

    /// A controller that makes its own pulses tells of none.
    void watch(PulseWatcher watcher) { watcher_ = std::move(watcher); }

protected:
    [[nodiscard]] const PulseWatcher& watcher() const { return watcher_; }

private:
    PulseWatcher watcher_;
};

}  // namespace turnery
