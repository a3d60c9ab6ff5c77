// One step in making a part, with one tool.
#pragma once

#include "tooling/tool.hpp"

namespace turnery {

struct Operation {
    // In the order in which they are proposed. Those before finish_outside are roughing.
    enum class Kind {
        face,
        drill,
        rough_outside,
        rough_bore,
        finish_outside,
        finish_bore,
        back_turn,
        groove,
        thread_outside,
        thread_bore,
        part_off
    };

    Kind kind = Kind::face;
    std::optional<Tool> tool;  // a copy, so that the part opens the same anywhere; none: the part's main tool
    bool enabled = true;
    bool tool_chosen = false;  // by the operator, so that it is not proposed anew

    /// Whether a tool is of the kind that can do it.
    [[nodiscard]] bool takes(const Tool& candidate) const;
    bool operator==(const Operation&) const = default;
};

inline constexpr std::array operation_kinds = {
    Operation::Kind::face,        Operation::Kind::drill,          Operation::Kind::rough_outside,
    Operation::Kind::rough_bore,  Operation::Kind::finish_outside, Operation::Kind::finish_bore,
    Operation::Kind::back_turn,   Operation::Kind::groove,         Operation::Kind::thread_outside,
    Operation::Kind::thread_bore, Operation::Kind::part_off};
std::string_view name_of(Operation::Kind kind);
std::string label_of(Operation::Kind kind);

}  // namespace turnery
