// The tool as a polygon.
#pragma once

#include "profiles/tool.hpp"
#include "verifier/polygon.hpp"

namespace turnery {

/// The insert about its imaginary tip, with both edges running on to `height` above the nose centre.
/// It is convex and counterclockwise. `swell` grows it all round.
Polygon outline_of(const Tool& tool, double height, double swell = 0);

Polygon moved(Polygon polygon, Point by);
Bounds bounds_of(const Polygon& polygon);

}  // namespace turnery
