// Joins up the curves of a drawing.
#include <map>
#include <numeric>
#include <utility>

#include "drawings/sheet/tidying.hpp"

namespace turnery::dxf {
namespace {

constexpr double touching = 1e-6;  // mm

// End 2i is the start of curve i, and end 2i + 1 its end.
Point& end_of(std::vector<Curve>& curves, std::size_t end) {
    return end % 2 == 0 ? curves[end / 2].start : curves[end / 2].end;
}

// Calls meet(a, b) for each end and the nearest earlier one within `reach`, if there is one.
template <typename Meet>
void pair_up(std::vector<Curve>& curves, const std::vector<std::size_t>& ends, double reach, const Meet& meet) {
    constexpr std::size_t most_in_a_cell = 8;
    std::map<std::pair<long, long>, std::vector<std::size_t>> grid;
    for (const std::size_t end : ends) {
        const Point place = end_of(curves, end);
        const long column = std::lround(place.z / reach);
        const long row = std::lround(place.x / reach);
        std::pair<double, std::size_t> nearest{reach, end};
        for (long i = 0; i < 9; ++i) {
            const auto cell = grid.find({column + i % 3 - 1, row + i / 3 - 1});
            if (cell == grid.end()) continue;
            for (const std::size_t other : cell->second) {
                if (other / 2 != end / 2) nearest = std::min(nearest, {distance(place, end_of(curves, other)), other});
            }
        }
        if (nearest.second != end) meet(nearest.second, end);
        if (auto& cell = grid[{column, row}]; cell.size() < most_in_a_cell) cell.push_back(end);
    }
}

Point meeting_place(const Curve& a, const Curve& b, Point first, Point second, double gap) {
    Point place = (first + second) * 0.5;
    if (std::min(a.length(), b.length()) < same_place) return place;
    for (const Point crossing : crossings(a, b)) {
        if (distance(crossing, place) <= gap) return crossing;
    }
    for (const Curve& curve : {a, b}) {
        if (!curve.is_arc() && std::abs(curve.start.x - curve.end.x) < touching) place.x = curve.start.x;
        if (!curve.is_arc() && std::abs(curve.start.z - curve.end.z) < touching) place.z = curve.start.z;
    }
    return place;
}

}  // namespace

void close_gaps(std::vector<Curve>& curves, double gap) {
    std::vector<std::size_t> ends(2 * curves.size());
    std::iota(ends.begin(), ends.end(), 0);
    std::vector<bool> joined(ends.size());
    const auto join = [&](std::size_t a, std::size_t b, Point place) {
        for (const std::size_t end : {a, b}) {
            joined[end] = true;
            Curve& curve = curves[end / 2];
            if (std::exchange(end_of(curves, end), place) != place)
                curve = arc_turning(curve.start, curve.end, curve.sweep);
        }
    };
    pair_up(curves, ends, touching, [&](std::size_t a, std::size_t b) { join(a, b, end_of(curves, a)); });
    std::erase_if(ends, [&](std::size_t end) { return joined[end]; });
    pair_up(curves, ends, gap, [&](std::size_t a, std::size_t b) {
        join(a, b,
             joined[a] ? end_of(curves, a)
                       : meeting_place(curves[a / 2], curves[b / 2], end_of(curves, a), end_of(curves, b), gap));
    });
}

}  // namespace turnery::dxf
