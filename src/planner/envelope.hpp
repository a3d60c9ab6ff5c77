// The lowest path of the nose centre that keeps the whole insert out of a surface. Everything is planned on this curve.
#pragma once

#include "geometry/skyline.hpp"
#include "tooling/tool.hpp"

namespace turnery {

/// A blade is taken this much (mm) narrower at each side, so that it enters a groove of its own width.
inline constexpr double blade_play = 2e-5;

/// The insert as the planner sees it: a nose and two edges, a little wider than the real one so that it does not rub.
struct Wedge {
    double nose = 0;
    double leading = 0;  // radians counterclockwise from +Z
    double trailing = 0;
    double flat = 0;  // of a blade: from the centre of its corner nearer the chuck to that of the other

    /// The move that rises by 1 and draws both edges away from whatever they touch.
    [[nodiscard]] Point lift() const;

    /// Whether the leading edge stays behind the nose, so that it can cut a face or a square shoulder.
    [[nodiscard]] bool cuts_square() const;
};

Wedge wedge_of(const Tool& tool);

/// Keeps the wedge `gap` clear of `surface`. The result covers the same Z as `floor`, and is nowhere below it.
///
/// It is the upper envelope of each span moved out along its normal, a circle about each corner, and the lines that
/// the two edges cast from those. So there are no joins to mend and no loops to find.
Skyline envelope(const Skyline& surface, const Wedge& wedge, double gap, const Skyline& floor);

/// What the wedge leaves when its nose centre follows a course.
Skyline surface_cut_by(const Skyline& course, const Wedge& wedge);

/// The surface moved inwards along its normal.
Skyline sunk(const Skyline& surface, double depth);

}  // namespace turnery
