#include "drawings/spline.hpp"

#include <algorithm>

#include "text/message.hpp"

namespace turnery {
namespace {

int samples_per_span(std::size_t spans) { return static_cast<int>(std::max<std::size_t>(2000 / spans, 16)); }

// De Boor's algorithm, for a parameter in the knot span that starts at `span`.
Point spline_at(double t, std::size_t span, std::size_t degree, const std::vector<Point>& controls,
                const std::vector<double>& weights, const std::vector<double>& knots) {
    std::vector<std::pair<Point, double>> work;
    for (std::size_t i = span - degree; i <= span; ++i) work.emplace_back(controls[i] * weights[i], weights[i]);
    for (std::size_t round = 1; round <= degree; ++round) {
        for (std::size_t j = degree; j >= round; --j) {
            const double from = knots[span - degree + j];
            const double share = (t - from) / (knots[span + 1 + j - round] - from);
            work[j] = {work[j - 1].first * (1 - share) + work[j].first * share,
                       std::lerp(work[j - 1].second, work[j].second, share)};
        }
    }
    return work.back().first * (1 / work.back().second);
}

}  // namespace

std::vector<Point> points_of_spline(std::size_t degree, const std::vector<Point>& controls,
                                    const std::vector<double>& weights, const std::vector<double>& knots) {
    constexpr std::size_t highest_degree = 11;
    if (degree < 1 || degree > highest_degree || controls.size() <= degree ||
        knots.size() != controls.size() + degree + 1 || !std::is_sorted(knots.begin(), knots.end()) ||
        !std::all_of(weights.begin(), weights.end(), [](double weight) { return weight > 0; })) {
        throw InputError(tr("a spline's knots, weights and control points do not agree"));
    }
    const int samples = samples_per_span(controls.size() - degree);
    std::vector<Point> points;
    for (std::size_t span = degree; span < controls.size(); ++span) {
        if (knots[span] == knots[span + 1]) continue;
        for (int i = points.empty() ? 0 : 1; i <= samples; ++i) {
            points.push_back(spline_at(std::lerp(knots[span], knots[span + 1], static_cast<double>(i) / samples), span,
                                       degree, controls, weights, knots));
        }
    }
    return points;
}

std::vector<Point> points_through(const std::vector<Point>& fit, std::optional<Point> first_heading,
                                  std::optional<Point> last_heading) {
    const std::size_t count = fit.size();
    if (count < 2 || std::adjacent_find(fit.begin(), fit.end()) != fit.end())
        throw InputError(tr("a spline has too few points, or one twice"));
    const auto chord = [&](std::size_t i) { return distance(fit[i], fit[i + 1]); };
    const auto way = [&](std::size_t i) { return unit(fit[i + 1] - fit[i]); };

    // The slopes at the points, from a three-diagonal system: eliminate forwards, then substitute back.
    std::vector<double> upper(count);
    std::vector<Point> slopes(count);
    upper[0] = first_heading ? 0 : 0.5;
    slopes[0] = first_heading ? unit(*first_heading) : way(0) * 1.5;
    for (std::size_t i = 1; i < count; ++i) {
        const bool last = i + 1 == count;
        const double below = last ? (last_heading ? 0 : 1) : chord(i);
        const double middle = last ? 2 : 2 * (chord(i - 1) + chord(i));
        const Point end_condition = last_heading ? unit(*last_heading) * 2 : way(i - 1) * 3;
        const Point right = last ? end_condition : (way(i - 1) * chord(i) + way(i) * chord(i - 1)) * 3;
        const double pivot = middle - below * upper[i - 1];
        upper[i] = last ? 0 : chord(i - 1) / pivot;
        slopes[i] = (right - slopes[i - 1] * below) * (1 / pivot);
    }
    for (std::size_t i = count - 1; i-- > 0;) slopes[i] = slopes[i] - slopes[i + 1] * upper[i];

    std::vector<Point> controls{fit[0]};
    std::vector<double> knots(4, 0);
    for (std::size_t i = 0; i + 1 < count; ++i) {
        controls.insert(controls.end(),
                        {fit[i] + slopes[i] * (chord(i) / 3), fit[i + 1] - slopes[i + 1] * (chord(i) / 3), fit[i + 1]});
        knots.insert(knots.end(), 3, static_cast<double>(i + 1));
    }
    knots.push_back(knots.back());
    return points_of_spline(3, controls, std::vector<double>(controls.size(), 1), knots);
}

}  // namespace turnery
