// A path as the check takes it: in straight pieces, grouped by the chip that they make.
#pragma once

#include "path/path.hpp"
#include "verifier/polygon.hpp"

namespace turnery {

/// Moves that make one chip, or one rapid. A chip ends at a rapid, with its pass, or where Z turns back.
struct Stroke {
    std::vector<Point> places;
    const Move* move = nullptr;  // the first
    const Pass* pass = nullptr;
};

/// They point into the path.
std::vector<Stroke> strokes_of(const Path& path);

/// Zs, rising, that part the bar into slabs of about equal detail.
std::vector<double> seams_for(const std::vector<Stroke>& strokes, std::size_t nose_points);

}  // namespace turnery
