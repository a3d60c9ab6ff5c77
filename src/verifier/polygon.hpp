// The plain shapes that pass between the parts of the check, so that few files need Boost.Geometry.
#pragma once

#include <algorithm>
#include <vector>

#include "geometry/curve.hpp"

namespace turnery {

/// Arcs become chords that stay within this (mm).
inline constexpr double chord_error = 0.0002;

/// Corners in order; the last joins the first.
using Polygon = std::vector<Point>;

/// A straight piece of a boundary, with the material on its left.
struct Side {
    Point from;
    Point to;

    [[nodiscard]] double length() const { return distance(from, to); }
    [[nodiscard]] Point at(double share) const { return from + (to - from) * share; }
    [[nodiscard]] Point inwards() const { return left_of(unit(to - from)); }

    /// The point of the side that is nearest to `point`.
    [[nodiscard]] Point foot(Point point) const {
        return at(std::clamp(dot(point - from, to - from) / dot(to - from, to - from), 0.0, 1.0));
    }
};

}  // namespace turnery
