#include "job/warnings.hpp"

#include <algorithm>

#include "planner/proposal/rest.hpp"

namespace turnery {
namespace {

constexpr std::size_t most_warnings = 12;
constexpr std::size_t most_edges_advised_on = 500;  // trying every tool on a longer contour would hold up the plan

std::string warning_for(const Leftover& leftover, const Tool* remedy, Units units) {
    const std::string from = fixed_length(leftover.from_z, units);
    const std::string to = fixed_length(leftover.to_z, units);
    const std::string size = shown_length(leftover.thickest.size, units);
    if (leftover.surface == Surface::bore)
        return tr("bore segment {}: the tools leave up to {} from Z{} to Z{}", leftover.segment + 1, size, from, to);
    const std::string cause = leftover.cause == Leftover::Cause::nose ? tr("the corner is tighter than the nose radius")
                                                                      : tr("an edge of the insert is in the way");
    return tr("segment {}: the tool cannot reach from Z{} to Z{} and leaves up to {}; {}", leftover.segment + 1, from,
              to, size, cause) +
           (remedy != nullptr ? tr("; {} would clear it", label_of(*remedy)) : "");
}

std::vector<std::string> leftover_warnings(const Setup& setup, std::vector<Leftover> left,
                                           const std::vector<Tool>& library) {
    const std::size_t all = left.size();
    if (all > most_warnings) {
        std::stable_sort(left.begin(), left.end(),
                         [](const Leftover& a, const Leftover& b) { return a.thickest.size > b.thickest.size; });
        left.resize(most_warnings);
    }
    std::vector<Stretch> places;
    places.reserve(left.size());
    for (const Leftover& leftover : left) places.push_back({leftover.to_z, leftover.from_z});
    std::vector<const Tool*> remedies(left.size());
    if (!left.empty() && setup.contour.size() <= most_edges_advised_on)
        remedies = tools_to_clear(setup, library, places);
    std::vector<std::string> lines;
    lines.reserve(left.size());
    for (std::size_t i = 0; i < left.size(); ++i) lines.push_back(warning_for(left[i], remedies[i], setup.units));
    if (all > left.size()) lines.push_back(tr("the tool leaves less than that in {} more places", all - left.size()));
    return lines;
}

// Where the passes of this thread end, if it has any.
std::optional<double> end_of(const ThreadCut& thread, const Path& path) {
    std::optional<double> end;
    for (const Move& move : path.moves) {
        const Curve& curve = move.curve;
        const bool on_it = curve.start.z > thread.from_z && curve.end.z < thread.from_z &&
                           std::abs(curve.end.x - thread.root) < thread.pitch / 4;
        if (on_it && move.feed && move.feed->per == Feed::Per::thread) end = curve.end.z;
    }
    return end;
}

// The overhang in diameters of a plain rod that would bend as much under a force at its end.
double slenderness(const Setup& setup) {
    const auto bending = [](double from, double to, double radius) {
        return (std::pow(-to, 3) - std::pow(-from, 3)) / std::pow(2 * std::max(radius, 0.25), 4);
    };
    double sum = bending(setup.part_end(), setup.bar().low.z, setup.stock_radius);
    for (const Edge& edge : setup.contour)
        sum += bending(edge.curve.start.z, edge.curve.end.z, edge.curve.at(edge.curve.length() / 2).x);
    const double length = -setup.bar().low.z;
    return std::pow(sum * length, 0.25);
}

}  // namespace

std::vector<std::string> warnings_for(const Setup& setup, const Path& path, const CheckReport& check,
                                      const std::vector<Tool>& library) {
    std::vector<std::string> lines = leftover_warnings(setup, check.finish.leftovers, library);
    if (path.passes.empty()) lines.push_back(tr("there is nothing that this tool can cut from this bar"));
    const auto parts_it = [&](const Side& side) {
        return side.from.x < check_tolerance && std::abs(side.from.z - setup.part_end()) < 0.5;
    };
    if (!setup.part_off && setup.contour.size() > 1 &&
        std::any_of(check.finish.surface.begin(), check.finish.surface.end(), parts_it) &&
        setup.contour.back().curve.start.x < check_tolerance) {
        lines.push_back(tr("the part ends in a point, so the finish cut parts it from the bar"));
    }
    for (const ThreadCut& thread : setup.threads) {
        const std::string from = fixed_length(thread.from_z, setup.units);
        const std::optional<double> end = end_of(thread, path);
        if (!end) {
            lines.push_back(tr("the thread at Z{} is not cut", from));
        } else if (*end > thread.to_z + thread.pitch / 4) {
            lines.push_back(tr(
                "the thread at Z{} stops {} short, clear of what lies behind it; give it a relief groove or a length",
                from, shown_length(*end - thread.to_z, setup.units)));
        }
    }
    for (const OperationChoice& operation : setup.choices) {
        if (!operation.enabled && !check.finish.leftovers.empty())
            lines.push_back(tr("\"{}\" is switched off", label_of(operation.kind)));
    }
    if (const double ratio = slenderness(setup); ratio > (setup.tailstock_radius ? 12 : 6)) {
        lines.push_back(
            tr("the part overhangs like a rod {} diameters long, so it may bend and chatter; support it or take light "
               "cuts",
               decimal(ratio, 0)));
    }
    return lines;
}

}  // namespace turnery
