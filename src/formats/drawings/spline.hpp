// Points along the splines of a drawing. Both throw InputError for a spline that makes no sense.
#pragma once

#include <optional>
#include <vector>

#include "geometry/curve.hpp"

namespace turnery {

/// A rational B-spline. There is a weight for each control point.
std::vector<Point> points_of_spline(std::size_t degree, const std::vector<Point>& controls,
                                    const std::vector<double>& weights, const std::vector<double>& knots);

/// The cubic spline through the points, by chord length. An end with no direction given is left unbent.
std::vector<Point> points_through(const std::vector<Point>& fit, std::optional<Point> first_heading,
                                  std::optional<Point> last_heading);

}  // namespace turnery
