// Cuts the back of the part, and parts it from the bar.
#pragma once

#include "planner/workpiece.hpp"

namespace turnery {

/// How far (mm) a blade must reach from its holder, with the hole as it is now.
double parting_reach(const Workpiece& work);

}  // namespace turnery
