#include "loads/slenderness.hpp"

#include <algorithm>

namespace turnery {

double slenderness(const Setup& setup, double start, const std::optional<Support>& support) {
    constexpr double thinnest = 0.25;  // mm of radius, which is all that a point counts for
    const double held = setup.bar.held.loose ? setup.bar.held.jaws : setup.bar_bounds().low.z;
    const auto bending = [&](double from, double to, double radius) {
        const auto lever_cubed = [&](double z) {
            return std::pow(start - std::clamp(z, held, std::max(start, held)), 3);
        };
        return from <= to ? 0 : (lever_cubed(to) - lever_cubed(from)) / std::pow(2 * std::max(radius, thinnest), 4);
    };
    const Support thick = support.value_or(Support{held, 0});
    double sum = bending(setup.part_end(), held, setup.bar.radius());
    for (const Edge& edge : setup.contour) {
        const Curve& curve = edge.curve;
        const double radius = curve.at(curve.length() / 2).x;
        sum += bending(curve.start.z, std::max(curve.end.z, thick.from_z), radius) +
               bending(std::min(curve.start.z, thick.from_z), curve.end.z, std::max(radius, thick.radius));
    }
    return std::pow(sum * std::max(start - held, 0.0), 0.25);
}

double slenderness(const Setup& setup) {
    double most = 0;
    double start = 0;
    for (const Support& support : setup.supports) {
        most = std::max(most, slenderness(setup, start, support));
        start = support.from_z;
    }
    return std::max(most, slenderness(setup, start, std::nullopt));
}

}  // namespace turnery
