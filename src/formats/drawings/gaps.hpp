// Joins up the curves of a drawing.
#pragma once

#include "geometry/curve.hpp"

namespace turnery {

/// Brings together loose ends that are within `gap` of each other, keeping lines level or upright where it can.
/// Returns for each curve the number of the group of joined curves that it is in.
std::vector<std::size_t> close_gaps(std::vector<Curve>& curves, double gap);

}  // namespace turnery
