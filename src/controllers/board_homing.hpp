// The steps of homing: find each switch quickly, leave it, find it again slowly, and back off. X goes first, so that
// the tool is out of the way before the carriage moves.
#pragma once

#include <deque>

#include "run/drive.hpp"

namespace turnery {

class BoardHoming {
public:
    explicit BoardHoming(const Machine& machine);

    /// Whether a trip of this slide's switch is what the move under way is for.
    [[nodiscard]] bool is_seeking(Axis axis) const { return seeking_ == axis; }

    /// Call when at rest with no alarm. The next move, or nothing when done. Throws UnsafeError if a switch fails.
    std::optional<Jog> next(const DriveStatus& status);

private:
    enum class Stage { leave, seek_fast, seek_slowly, back_off };
    struct AxisStage {
        Axis axis;
        Stage stage;
    };

    const Machine& machine_;
    std::deque<AxisStage> stages_;
    std::optional<Axis> seeking_;
    int tries_ = 0;
};

}  // namespace turnery
