// Guesses at how a tool gets from where it stands to where it is wanted. The gate takes the first that is safe.
#pragma once

#include "part/setup.hpp"

namespace turnery {

/// Each is one pass, with the spindle stopped: near the bar a slow lift off the work, then rapids along one axis at a
/// time.
std::vector<Path> ways_from(Point tip, const Tool& tool, Point to, const Bounds& bar);

/// Where to take off the tool that is fitted, so that the next, whose tip is `shift` from it, is clear at `start`.
Point change_place(Point start, Point shift, const Tool& fitted, const Setup& setup);

}  // namespace turnery
