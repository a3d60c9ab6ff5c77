// What is known of where the machine is: zero, home and soft limits. It says what may move, and moves nothing.
#pragma once

#include "run/drive.hpp"
#include "text/units.hpp"

namespace turnery {

/// One slide alone, by `distance` mm at `speed` mm/s.
Path slide_move(Point tip, Axis axis, double distance, double speed);

class Zero {
public:
    [[nodiscard]] PerAxis<bool> zeroed() const { return zeroed_; }
    [[nodiscard]] bool homed() const { return limits_.z || limits_.x; }

    /// The tip's coordinate on an axis has been renamed from one value to another.
    void touched_off(Axis axis, double from, double to);

    /// Homing has left the tip here, backed off from each home switch.
    void homed_at(const Machine& machine, Point tip);

    /// Throws UnsafeError if the path leaves the soft limits.
    void require_within_limits(const Path& path, Units units) const;

    /// The move for a jog of `distance` (mm of slide), shortened to the soft limits. On a tripped switch it is short
    /// and slow. Throws UnsafeError if it would go further into the switch.
    [[nodiscard]] Path jog(const Machine& machine, const DriveStatus& status, Axis axis, double distance,
                           double speed) const;

private:
    struct Range {
        double low;
        double high;
    };
    PerAxis<bool> zeroed_;
    PerAxis<std::optional<Range>> limits_;  // in the tip's coordinates
};

}  // namespace turnery
