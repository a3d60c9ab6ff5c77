#include "job/findings.hpp"

#include <algorithm>

#include "job/leftovers.hpp"
#include "planner/proposal/proposal.hpp"

namespace turnery {
namespace {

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

std::vector<std::string> drilling_notes(const Setup& setup) {
    using enum Operation::Kind;
    const Operation* const first = setup.find(drill);
    if (first == nullptr || setup.tube_radius > 0) return {};
    std::vector<std::string> notes;
    if (setup.find(spot_drill) == nullptr)
        notes.push_back(tr("the job has no spot drill, so the hole may start off centre"));
    if (setup.find(pilot_drill) == nullptr && needs_a_pilot(first->tool)) {
        notes.push_back(
            tr("the job has no pilot drill, so {} goes into solid metal; one of about a third its size would ease it",
               label_of(first->tool)));
    }
    if (setup.find(finish_bore) == nullptr)
        notes.push_back(tr("the hole is left as drilled, so it may be a little oversize"));
    return notes;
}

std::vector<std::string> fit_warnings(const Part& part, const Setup& setup) {
    const Operation* const boring = setup.find(Operation::Kind::finish_bore);
    std::vector<std::string> lines;
    for (std::size_t i = 0; i < part.bore.size(); ++i) {
        for (const auto& [field, fit] : part.bore[i].fits) {
            const Diameter size(number_in(part.bore[i], field).value_or(0));
            if (boring != nullptr && boring->tool.width < size.mm()) continue;
            lines.push_back(
                tr("bore segment {}: the fit {} will not come out as drawn, as a drill cannot hold it. It needs a "
                   "boring bar that enters a hole under {}, or a reamer",
                   i + 1, name_of(fit), shown_length(size, setup.units)));
        }
    }
    return lines;
}

}  // namespace

Findings findings_for(const Part& part, const Setup& setup, const Path& path, const CheckReport& check,
                      const std::vector<Tool>& library) {
    Findings findings = findings_from(check.finish, part, setup, library);
    std::vector<std::string>& lines = findings.warnings;
    for (const std::string& line : fit_warnings(part, setup)) lines.push_back(line);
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
    std::vector<std::string>& about_switches = lines.empty() ? findings.notes : lines;
    for (const OperationChoice& choice : setup.choices) {
        const std::string text = tr("\"{}\" is switched off", label_of(choice.kind));
        if (!choice.enabled && std::find(about_switches.begin(), about_switches.end(), text) == about_switches.end())
            about_switches.push_back(text);
    }
    if (const double ratio = slenderness(setup); ratio > (setup.tailstock_radius ? 12 : 6)) {
        lines.push_back(
            tr("the part overhangs like a rod {} diameters long, so it may bend and chatter; support it or take light "
               "cuts",
               decimal(ratio, 0)));
    }
    for (const std::string& note : drilling_notes(setup)) findings.notes.push_back(note);
    return findings;
}

}  // namespace turnery
