// The unit of a job: one kind of work, with one tool at its own speed, feed and depth.
#pragma once

#include "path/path.hpp"
#include "text/units.hpp"
#include "tooling/tool.hpp"

namespace turnery {

/// How hard one tool works.
struct Cutting {
    Spindle speed;
    Feed feed;
    double depth = 0;  // mm: the thickest chip of a turning tool, the peck of a drill or blade, a thread's first pass

    /// The feed for each turn and for each minute (mm), with the tool at this radius.
    [[nodiscard]] double feed_per_rev(double radius) const;
    [[nodiscard]] double feed_per_minute(double radius) const;

    bool operator==(const Cutting&) const = default;
};

/// Seen from a rear tool post, the work must turn the other way. A drill or a right-hand thread cannot, so the
/// threading tool is mounted upside down there.
inline Spindle::Rotation rotation_for(const Tool& tool, bool rear_tool_post) {
    return rear_tool_post && !tool.drills() && !tool.cuts_threads() ? Spindle::Rotation::reverse
                                                                    : Spindle::Rotation::forward;
}

struct Operation {
    // In the order in which they are proposed, unless another saves a change of tool: in each cut, the inside comes
    // before the outside.
    enum class Kind {
        face,
        spot_drill,
        countersink,
        pilot_drill,
        drill,
        rough_bore,
        rough_outside,
        finish_bore,
        groove_bore,
        thread_bore,
        finish_outside,
        back_turn,
        groove,
        thread_outside,
        part_off
    };

    Kind kind = Kind::face;
    Tool tool;
    Cutting cutting;
    Phase phase = Phase::rough;  // the finish cut starts at the first operation of a finishing kind
};

inline constexpr auto operation_kinds = [] {
    std::array<Operation::Kind, static_cast<std::size_t>(Operation::Kind::part_off) + 1> all{};
    for (std::size_t i = 0; i < all.size(); ++i) all[i] = static_cast<Operation::Kind>(i);
    return all;
}();

std::string_view name_of(Operation::Kind kind);
std::string label_of(Operation::Kind kind);

/// Whether it is roughing or finishing by its nature.
Phase phase_of(Operation::Kind kind);

bool works_inside(Operation::Kind kind);

/// Whether a tool is of the kind that can do it.
bool takes(Operation::Kind kind, const Tool& tool);

/// "800 rpm, 0.15 mm/rev = 120 mm/min, depth 0.5 mm".
std::string cutting_text(const Operation& operation, Units units);
std::string speed_text(const Spindle& speed, Units units);

}  // namespace turnery
