#include "verifier/measure.hpp"

#include <algorithm>

namespace turnery {

std::vector<SegmentError> measure_bar(const std::vector<Point>& surface, const JobSetup& setup,
                                      const CheckReport& check, Phase phase) {
    if (setup.contour.empty()) return {};
    constexpr double spacing = 0.004;  // mm between measurements, finer than a coarse machine's step
    const Outline cut(sides_through(simplified(surface, chord_error / 10)));
    const Outline expected(check.after(phase).surface);
    const double skin = check_tolerance + (phase == Phase::rough ? setup.cutting.allowance + rough_leeway : 0);

    std::vector<SegmentError> errors(setup.contour.back().segment + 1);
    std::vector<double> lengths(errors.size());
    for (const Edge& edge : setup.contour) {
        SegmentError& error = errors[edge.segment];
        const double length = edge.curve.length();
        const int samples = static_cast<int>(length / spacing) + 1;
        lengths[edge.segment] += length;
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
    for (std::size_t i = 0; i < errors.size(); ++i) errors[i].reached /= std::max(lengths[i], same_place);
    return errors;
}

}  // namespace turnery
