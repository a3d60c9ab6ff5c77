// Drills on the axis, in pecks.
#pragma once

#include "planner/pass_writer.hpp"
#include "planner/workpiece.hpp"

namespace turnery {

/// The Z that the drill's point can reach without cutting into the part. Nothing if it is too large to enter.
std::optional<double> drill_depth(const Workpiece& work, const Tool& drill, const Setup& setup);

/// The radius of the hole with the point at that Z.
Skyline drilled_hole(const Tool& drill, double point, double end);

void drill(Workpiece& work, const Tool& tool, const Setup& setup, PassWriter& writer);

}  // namespace turnery
