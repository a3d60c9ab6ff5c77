#include "verifier/chip.hpp"

#include <algorithm>

#include "verifier/outline.hpp"

namespace turnery {
namespace {

constexpr double finest = 1e-4;         // mm: thickness is measured to about this
constexpr double shortest_side = 1e-5;  // mm: the direction of a shorter side is noise

// The largest circle that touches a side at one point, found by shrinking one that is too large. 0 once it is
// known to be no larger than `least`.
double circle_at(const Outline& chip, Point touch, Point inwards, double radius, double least) {
    for (int round = 0; round < 40 && radius > least; ++round) {
        const Outline::Nearest nearest = chip.nearest(touch + inwards * radius);
        if (nearest.distance >= radius - finest / 10) return radius;
        const Point across = nearest.place - touch;
        radius = dot(across, across) / (2 * dot(across, inwards));
    }
    return 0;
}

}  // namespace

Peak thickest(std::vector<Side> boundary, Peak to_beat) {
    Bounds bounds;
    for (const Side& side : boundary) {
        bounds.add(side.from);
        bounds.add(side.to);
    }
    const double most = std::min(bounds.high.z - bounds.low.z, bounds.high.x - bounds.low.x) / 2;
    if (boundary.empty() || 2 * most <= to_beat.size + finest) return to_beat;

    const Outline chip(std::move(boundary));
    Peak best = to_beat;
    for (const Side& side : chip.sides()) {
        const double length = side.length();
        if (length < shortest_side) continue;
        const Point inwards = side.inwards();
        const auto improves = [&](double along) {
            if (along <= 0 || along >= length) return false;
            const Point touch = side.at(along / length);
            const double least = (best.size + finest) / 2;
            if (chip.nearest(touch + inwards * least).distance < least - finest / 10) return false;
            const double radius = circle_at(chip, touch, inwards, most, least);
            if (radius == 0 || !chip.contains(touch + inwards * radius)) return false;
            best = {2 * radius, touch + inwards * radius};
            return true;
        };
        const auto climb_from = [&](double along) {
            if (!improves(along)) return;
            for (double stride = std::min(best.size, length) / 4; stride > finest;) {
                if (improves(along + stride)) {
                    along += stride;
                } else if (improves(along - stride)) {
                    along -= stride;
                } else {
                    stride /= 2;
                }
            }
        };
        // Between two long sides the width has no peak, so look closely only near the ends.
        climb_from(length / 2);
        for (double along = std::max(best.size / 8, 10 * finest); along < length / 2;) {
            climb_from(along);
            climb_from(length - along);
            along *= along < 2 * best.size ? 1.4 : 3;
        }
    }
    return best;
}

}  // namespace turnery
