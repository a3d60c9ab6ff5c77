// Sweeps a tool whose edges run on out of the bar. Only its underside matters, so this needs no polygon arithmetic.
#pragma once

#include <span>

#include "verifier/polygon.hpp"

namespace turnery {

/// The counterclockwise outline of all that a convex tool covers on its way through `places`, and of all that lies
/// from there in the direction `outwards`. That direction must lie strictly between the tool's two edges, and at every
/// place their ends must be clear of the bar.
Polygon open_sweep(const Polygon& tool, std::span<const Point> places, Point outwards);

}  // namespace turnery
