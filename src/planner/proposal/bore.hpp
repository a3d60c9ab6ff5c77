// Chooses the drills and the boring bar that make a bore.
#pragma once

#include "planner/workpiece.hpp"

namespace turnery {

/// Leaves on `work` the hole that they make. It keeps to a drill that the operator chose.
std::vector<OperationChoice> propose_bore(Workpiece& work, const Part& part, std::span<const Tool> library);

}  // namespace turnery
