// Sweeps a tool whose edges run on out of the bar. Only its underside matters, so this needs no polygon arithmetic.
#pragma once

#include <span>

#include "verifier/polygon.hpp"

namespace turnery {

/// All that a convex tool covers on its way through some places, and all that lies outwards from there.
class OpenSweep {
public:
    /// `outwards` must lie strictly between the tool's two edges, and at every place their ends must be clear of the
    /// bar.
    OpenSweep(const Polygon& tool, std::span<const Point> places, Point outwards);

    /// A counterclockwise outline that is true within the box, and has little detail outside it. Empty if they do not
    /// meet.
    [[nodiscard]] Polygon within(const Bounds& box) const;

private:
    [[nodiscard]] Polygon sheared(std::span<const Point> points) const;

    double up_;
    double shear_;
    std::vector<Point> underside_;  // sheared
};

}  // namespace turnery
