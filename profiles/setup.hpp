// A job that is complete and consistent: what the planner and the check both start from.
#pragma once

#include <algorithm>

#include "profiles/contour.hpp"
#include "profiles/part.hpp"

namespace turnery {

/// Roughing may leave this much (mm) over the allowance.
inline constexpr double rough_leeway = 0.1;

struct JobSetup {
    Contour contour;          // empty for a program, which has no drawing
    double stock_radius = 0;  // 0 for a program with no bar given
    double stock_face = 0;    // Z of the bar's end
    double chuck_face = 0;    // Z of the jaws
    Tool tool;
    Cutting cutting;
    Units units = Units::mm;  // for messages

    /// Z of the part's chuck end.
    [[nodiscard]] double part_end() const { return contour.empty() ? chuck_face + 1 : contour.back().curve.end.z; }

    /// The bar's section above the axis, from the jaws to its end.
    [[nodiscard]] Bounds bar() const { return {{std::min(chuck_face, part_end() - 1), 0}, {stock_face, stock_radius}}; }
};

}  // namespace turnery
