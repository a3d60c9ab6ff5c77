#include "verifier/measure.hpp"

#include <algorithm>

namespace turnery {

std::vector<SegmentError> measure_bar(const std::vector<Polygon>& pieces, const Setup& setup, const CheckReport& check,
                                      Phase phase) {
    if (setup.contour.empty()) return {};
    constexpr double spacing = 0.004;  // mm between measurements, finer than a coarse machine's step
    std::vector<Side> sides;
    for (const Polygon& piece : pieces) {
        Polygon ring = simplified(piece, chord_error / 10);
        ring.push_back(ring.front());
        for (const Side& side : sides_through(ring)) {
            if (side.from.x > 0 || side.to.x > 0) sides.push_back(side);
        }
    }
    const Outline cut(std::move(sides));
    const Outline expected(check.after(phase).surface);
    const double skin = check_tolerance + (phase == Phase::rough ? setup.cutting.allowance + rough_leeway : 0);

    const std::size_t outside = setup.contour.back().segment + 1;
    std::vector<SegmentError> errors(outside + (setup.bore.empty() ? 0 : setup.bore.back().segment + 1));
    std::vector<double> lengths(errors.size());
    for (const Edge& edge : setup.section) {
        if (!edge.drawn) continue;
        const std::size_t index = edge.segment + (edge.surface == Surface::bore && !setup.bore.empty() ? outside : 0);
        SegmentError& error = errors[index];
        const double length = edge.curve.length();
        const int samples = static_cast<int>(length / spacing) + 1;
        lengths[index] += length;
        for (int i = 0; i < samples; ++i) {
            const Point place = edge.curve.at(length * (i + 0.5) / samples);
            const double oversize = -cut.clearance(place);
            const bool reached = expected.nearest(place).distance <= skin;
            if (!reached && oversize > 0) continue;
            if (reached) error.reached += length / samples;
            const SegmentError::Range range = error.range.value_or(SegmentError::Range{oversize, oversize});
            error.range = {std::min(range.least, oversize), std::max(range.most, oversize)};
        }
    }
    for (std::size_t i = 0; i < errors.size(); ++i) {
        errors[i].reached /= std::max(lengths[i], same_place);
        errors[i].surface = i < outside ? Surface::outside : Surface::bore;
        errors[i].segment = i < outside ? i : i - outside;
    }
    return errors;
}

}  // namespace turnery
