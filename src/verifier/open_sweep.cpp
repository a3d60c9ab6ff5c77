#include "verifier/open_sweep.hpp"

#include "verifier/tool_outline.hpp"

namespace turnery {
namespace {

constexpr double rounding = 1e-9;  // mm

// All of this is sheared so that outwards is straight up. A chain is then a height for each Z, in order of rising Z.
using Chain = std::vector<Point>;

// Of points in order of rising Z.
Chain lower_hull(const std::vector<Point>& points) {
    Chain hull;
    hull.reserve(points.size() + 2);
    for (const Point point : points) {
        while (hull.size() > 1 && cross(hull.back() - hull.end()[-2], point - hull.back()) <= 0) hull.pop_back();
        hull.push_back(point);
    }
    return hull;
}

double height_at(Point from, Point to, double z) {
    return to.z > from.z ? from.x + (to.x - from.x) * ((z - from.z) / (to.z - from.z)) : to.x;
}

// Of two chains that start and end together.
Chain lower_of(const Chain& a, const Chain& b) {
    Chain result{a.front()};
    result.reserve(a.size() + b.size());
    Point last_of_a = a.front();
    double last_gap = 0;
    for (std::size_t i = 1, k = 1; i < a.size() && k < b.size();) {
        const double z = std::min(a[i].z, b[k].z);
        const Point on_a{z, height_at(a[i - 1], a[i], z)};
        const Point on_b{z, height_at(b[k - 1], b[k], z)};
        const double gap = on_a.x - on_b.x;
        if (gap * last_gap < 0) result.push_back(last_of_a + (on_a - last_of_a) * (last_gap / (last_gap - gap)));
        if (gap == 0 || (gap < 0 ? a[i].z : b[k].z) == z) result.push_back(gap < 0 ? on_a : on_b);
        if (a[i].z == z) ++i;
        if (b[k].z == z) ++k;
        last_of_a = on_a;
        last_gap = gap;
    }
    return result;
}

bool further_left(Point a, Point b) { return a.z < b.z || (a.z == b.z && a.x < b.x); }

// Each move's chain runs on to the top corners of `frame`, so that all start and end together.
Chain underside(const Chain& tool, std::span<const Point> places, const Bounds& frame) {
    if (places.size() > 2) {
        const std::size_t middle = places.size() / 2;
        return lower_of(underside(tool, places.first(middle + 1), frame),
                        underside(tool, places.subspan(middle), frame));
    }
    const Polygon from = moved(tool, places.front());
    const Polygon to = moved(tool, places.back());
    std::vector<Point> both(2 * tool.size());
    std::merge(from.begin(), from.end(), to.begin(), to.end(), both.begin(), further_left);
    Chain chain = lower_hull(both);
    chain.insert(chain.begin(), {frame.low.z, frame.high.x});
    chain.push_back(frame.high);
    return chain;
}

}  // namespace

Polygon OpenSweep::sheared(std::span<const Point> points) const {
    Polygon result(points.begin(), points.end());
    for (Point& point : result) point = {point.z - shear_ * point.x, up_ * point.x};
    return result;
}

OpenSweep::OpenSweep(const Polygon& tool, std::span<const Point> places, Point outwards)
    : up_(outwards.x > 0 ? 1 : -1), shear_(outwards.z / outwards.x) {
    Polygon corners = sheared(tool);
    std::sort(corners.begin(), corners.end(), further_left);
    const Polygon way = sheared(places);
    const Bounds size = bounds_of(corners);
    const Bounds range = bounds_of(way);
    const Bounds frame{range.low + size.low - Point{1, 0}, range.high + size.high + Point{1, 1}};

    underside_ = underside(lower_hull(corners), way, frame);
}

Polygon OpenSweep::within(const Bounds& box) const {
    constexpr double margin = 0.01;  // mm
    const Bounds range = bounds_of(sheared(corners_of(box)));
    const auto first_past = [&](double z) {
        return std::partition_point(underside_.begin(), underside_.end(), [&](Point point) { return point.z < z; });
    };
    Chain part(std::max(first_past(range.low.z - margin), underside_.begin() + 1) - 1,
               std::min(first_past(range.high.z + margin), underside_.end() - 1) + 1);
    if (part.size() < 2) return {};
    const double top = underside_.front().x + 1;
    part.insert(part.end(), {{part.back().z, top}, {part.front().z, top}});
    Polygon outline;
    for (const Point point : part) {
        const Point place{point.z + shear_ * up_ * point.x, up_ * point.x};
        if (outline.empty() || distance(outline.back(), place) > rounding) outline.push_back(place);
    }
    if (up_ < 0) std::reverse(outline.begin(), outline.end());
    return outline;
}

}  // namespace turnery
