// A cluster's top and bottom, seen along one direction: what tells a whole outline from a half.
#pragma once

#include "drawings/sheet/clusters.hpp"
#include "drawings/view/axis.hpp"
#include "drawings/view/envelopes.hpp"

namespace turnery::dxf {

/// Places are local to a line through the sheet's origin.
struct Silhouette {
    Silhouette(const Cluster& cluster, Point along, double joining_gap);

    double gap;
    bool closed;
    std::vector<Curve> pieces;
    Bounds bounds;
    Skyline top;  // empty if nothing runs in this direction
    Skyline bottom;

    [[nodiscard]] double length() const { return bounds.high.z - bounds.low.z; }
    [[nodiscard]] double height() const { return bounds.high.x - bounds.low.x; }
    [[nodiscard]] bool is_box() const { return closed && is_one_level(top) && is_one_level(bottom); }
    [[nodiscard]] bool straddles(double offset) const {
        return offset > bounds.low.x + gap && offset < bounds.high.x - gap;
    }

    /// The share of its length in which it is the same on both sides of a line.
    [[nodiscard]] double symmetry(double offset) const;

    /// Whether it has lines from a corner across to the same corner on the other side, as only a whole view has.
    [[nodiscard]] bool has_edges_across(double offset) const;

    /// How many of its two ends come down to a line that it rests on. An open outline that runs along the line there
    /// does not.
    [[nodiscard]] int ends_on(double offset) const;

    /// Whether it is a half outline that is complete down to that line, with no bore.
    [[nodiscard]] bool stands_on(double offset) const;
};

}  // namespace turnery::dxf
