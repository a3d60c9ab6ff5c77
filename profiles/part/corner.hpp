// Breaks the corner between two curves with a chamfer or a radius.
#pragma once

#include <optional>

#include "geometry/curve.hpp"
#include "part/segment.hpp"

namespace turnery {

/// The two curves, shortened (perhaps to nothing), and the piece that now joins them.
struct BrokenCorner {
    Curve before;
    Curve joint;
    Curve after;
};

/// Whether `before` runs on into `after` with no corner to speak of.
bool joins_smoothly(const Curve& before, const Curve& after);

/// Nothing if the corner would run off the end of either curve.
std::optional<BrokenCorner> break_corner(const Curve& before, const Curve& after, const Corner& corner);

}  // namespace turnery
