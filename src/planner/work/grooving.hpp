// Grooves and parts off with a blade, which cuts well only straight in.
#pragma once

#include "planner/pass_writer.hpp"
#include "planner/workpiece.hpp"

namespace turnery {

/// Wherever the blade can take more off the outside: plunges side by side, then comes down each flank to the bottom.
void groove(Workpiece& work, const Tool& blade, const Cutting& cutting, PassWriter& writer);

void part_off(const Workpiece& work, const Tool& blade, const Setup& setup, PassWriter& writer);

}  // namespace turnery
