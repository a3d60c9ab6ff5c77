// A right-hand outside turning tool, as an ISO holder and insert describe it.
#pragma once

#include "profiles/curve.hpp"

namespace turnery {

/// The defaults are an SDJCR holder with a DCMT 070204 insert.
///
/// The insert is a wedge with a rounded nose. Its edges are taken to run on past the stock, which stands in for the
/// holder. Its position is the imaginary tip, where touching off in X and in Z puts it.
struct Tool {
    double nose_radius = 0.4;    // mm
    double approach_angle = 93;  // degrees between the leading edge and the feed; over 90 can cut a square shoulder
    double insert_angle = 55;    // degrees between the two edges

    /// The way each edge runs from the nose, in degrees counterclockwise from +Z.
    [[nodiscard]] double leading_edge() const { return 180 - approach_angle; }
    [[nodiscard]] double trailing_edge() const { return 180 - approach_angle - insert_angle; }

    /// From the imaginary tip to the centre of the nose.
    [[nodiscard]] Point tip_to_centre() const { return {nose_radius, nose_radius}; }

    bool operator==(const Tool&) const = default;
};

}  // namespace turnery
