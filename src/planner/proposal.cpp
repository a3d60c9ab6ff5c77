#include "planner/proposal.hpp"

#include <algorithm>

#include "planner/work/drilling.hpp"

namespace turnery {
namespace {

using Kind = Operation::Kind;

constexpr double negligible_area = 0.002;  // mm²

std::vector<const Tool*> of_kind(std::span<const Tool> library, Tool::Kind kind) {
    std::vector<const Tool*> tools;
    for (const Tool& tool : library) {
        if (tool.kind == kind) tools.push_back(&tool);
    }
    std::stable_sort(tools.begin(), tools.end(), [](const Tool* a, const Tool* b) { return a->width > b->width; });
    return tools;
}

template <typename Test>
std::optional<Tool> first_that(const std::vector<const Tool*>& tools, const Test& suits) {
    const auto found = std::find_if(tools.begin(), tools.end(), [&](const Tool* tool) { return suits(*tool); });
    return found == tools.end() ? std::nullopt : std::optional(**found);
}

void finish_with(Workpiece& work, const Tool& tool) {
    const View view = work.view(tool);
    work.cut(view, view.clear_of_part(0));
}

// So that the workpiece leaves room for any of them.
void make_room_for(Setup& setup, std::span<const Tool> library) {
    for (const Tool& tool : library) setup.steps.push_back({Kind::groove, tool});
}

void propose_bore(const Setup& setup, std::span<const Tool> library, std::vector<Operation>& operations) {
    Workpiece work(setup);
    const Stretch whole{setup.bore.back().curve.end.z, 0};
    const Skyline wanted = clipped(work.wanted_hole(), whole);
    const auto is_made = [&] { return stretches_below(clipped(work.hole(), whole), raised(wanted, -unfelt)).empty(); };
    const auto hole_of = [&](const Tool& drill) {
        const std::optional<double> depth = drill_depth(work, drill, setup);
        return depth && setup.stock_face - *depth < drill.reach ? drilled_hole(drill, *depth, setup.stock_face)
                                                                : Skyline{};
    };
    const auto add_drill = [&](const Tool& drill) {
        operations.push_back({Kind::drill, drill});
        work.open_hole(hole_of(drill));
    };
    // The largest drill that goes to the bottom: to size if that makes the whole bore, else leaving some to bore out.
    const std::vector<const Tool*> drills = of_kind(library, Tool::Kind::drill);
    const auto reaches = [&](const Tool& drill) {
        const Skyline hole = hole_of(drill);
        return !hole.empty() && drill.width / 2 > setup.tube_radius &&
               extent(hole).from < whole.from + (setup.through ? -1 : 0.05);
    };
    const auto to_size = first_that(drills, [&](const Tool& drill) {
        return reaches(drill) && stretches_below(hole_of(drill), raised(wanted, -unfelt)).empty();
    });
    const auto undersize = first_that(drills, [&](Tool drill) {
        const bool enters = reaches(drill);
        drill.width += 2 * setup.cutting.allowance;
        return enters && reaches(drill);
    });
    const std::vector<const Tool*> bars = of_kind(library, Tool::Kind::boring);
    std::optional<Tool> deep = to_size ? to_size : undersize;
    if (!to_size && (!undersize || bars.empty() || undersize->width < bars.back()->width))
        deep = first_that(drills, reaches);
    if (!to_size && !bars.empty() && bars.back()->width <= 2 * setup.tube_radius) deep.reset();
    if (deep) add_drill(*deep);
    if (is_made()) return;

    const auto long_enough = [&](const Tool& bar) {
        return bar.reach > setup.stock_face - whole.from + (setup.through ? 2 + setup.run_out() : 0);
    };
    const double hole = 2 * std::max(setup.tube_radius, deep ? deep->width / 2 : 0);
    std::optional<Tool> bar =
        first_that(bars, [&](const Tool& each) { return each.width <= hole && long_enough(each); });
    if (!bar && !bars.empty()) {
        // Open the mouth for the smallest bar, if the bore is large enough there.
        const std::vector<const Tool*> smallest_first(drills.rbegin(), drills.rend());
        const auto wider = first_that(smallest_first, [&](const Tool& drill) {
            return drill.width >= bars.back()->width && !hole_of(drill).empty();
        });
        if (wider && hole < bars.back()->width) add_drill(*wider);
        if (wider || hole >= bars.back()->width) bar = *bars.back();
    }
    if (!bar && deep) return;  // what is left is reported
    if (!bar && !deep) operations.push_back({Kind::drill});
    if (bar) operations.insert(operations.end(), {{Kind::rough_bore, bar}, {Kind::finish_bore, bar}});
}

// The fewest of a left-hand tool and a blade that leave the least.
void propose_rest(const Setup& setup, std::span<const Tool> library, std::vector<Operation>& operations) {
    Workpiece finished(setup);
    finish_with(finished, setup.tool);
    const Stretch whole{setup.part_end(), 0};
    std::vector<const Tool*> left_hands = of_kind(library, Tool::Kind::left_hand);
    std::vector<const Tool*> blades = of_kind(library, Tool::Kind::blade);
    left_hands.push_back(nullptr);
    blades.push_back(nullptr);
    const double depth = setup.stock_radius - lowest(clipped(finished.view(setup.tool).part, whole));
    double least = finished.area_left(whole) - negligible_area;
    std::pair<const Tool*, const Tool*> best;
    for (const int count : {1, 2}) {
        for (const Tool* const left : left_hands) {
            for (const Tool* const blade : blades) {
                if ((left != nullptr ? 1 : 0) + (blade != nullptr ? 1 : 0) != count) continue;
                Workpiece work = finished;
                for (const Tool* const tool : {left, blade}) {
                    if (tool != nullptr) finish_with(work, *tool);
                }
                // A blade that may be too short is taken only if it does much better.
                const double area = work.area_left(whole) + (blade != nullptr && blade->reach < depth ? 0.5 : 0);
                if (area >= least) continue;
                least = area - negligible_area;
                best = {left, blade};
            }
        }
    }
    if (best.first != nullptr) operations.push_back({Kind::back_turn, *best.first});
    if (best.second != nullptr) operations.push_back({Kind::groove, *best.second});
}

// The bluntest tool that suits every thread on this surface, as it leaves the strongest root.
void propose_threading(const Setup& setup, Surface surface, std::span<const Tool> library,
                       std::vector<Operation>& operations) {
    const bool inside = surface == Surface::bore;
    std::vector<ThreadCut> threads = setup.threads;
    std::erase_if(threads, [&](const ThreadCut& thread) { return thread.surface != surface; });
    if (threads.empty()) return;
    std::vector<const Tool*> tools = of_kind(library, inside ? Tool::Kind::inside_threading : Tool::Kind::threading);
    std::stable_sort(tools.begin(), tools.end(),
                     [](const Tool* a, const Tool* b) { return a->nose_radius > b->nose_radius; });
    const auto suits_all = [&](const Tool& tool) {
        return std::all_of(threads.begin(), threads.end(), [&](const ThreadCut& thread) {
            return tool.nose_radius <= thread.standard_nose() + 1e-3 && tool.width <= 2 * thread.crest;
        });
    };
    operations.push_back({inside ? Kind::thread_bore : Kind::thread_outside, first_that(tools, suits_all)});
}

}  // namespace

std::vector<Operation> propose_operations(Setup setup, std::span<const Tool> library, bool clear_rest) {
    std::vector<Operation> operations = {{Kind::face}, {Kind::rough_outside}, {Kind::finish_outside}};
    setup.steps = {{Kind::face, setup.tool}};
    make_room_for(setup, library);
    if (!setup.bore.empty()) propose_bore(setup, library, operations);
    if (clear_rest) propose_rest(setup, library, operations);
    for (const Surface surface : {Surface::outside, Surface::bore})
        propose_threading(setup, surface, library, operations);
    if (setup.part_off) {
        // The grooving blade if it is long enough, to save a change; else the narrowest that is.
        std::vector<const Tool*> blades = of_kind(library, Tool::Kind::blade);
        for (const Operation& operation : operations) {
            if (operation.kind == Kind::groove) blades.push_back(&*operation.tool);
        }
        std::reverse(blades.begin(), blades.end());
        const double hole = setup.through ? lowest(clipped(Workpiece(setup).wanted_hole(), {setup.part_end(), 0})) / 2
                                          : setup.tube_radius;
        const std::optional<Tool> blade =
            first_that(blades, [&](const Tool& each) { return each.reach > setup.stock_radius - hole + 0.5; });
        operations.push_back({Kind::part_off, blade});
    }
    std::stable_sort(operations.begin(), operations.end(),
                     [](const Operation& a, const Operation& b) { return a.kind < b.kind; });
    return operations;
}

std::vector<const Tool*> tools_to_clear(Setup setup, std::span<const Tool> library,
                                        std::span<const std::pair<double, double>> places) {
    const std::vector<Step> steps = setup.steps;
    make_room_for(setup, library);
    Workpiece finished(setup);
    for (const Step& step : steps) {
        if (step.kind == Kind::finish_outside || step.kind == Kind::back_turn || step.kind == Kind::groove)
            finish_with(finished, step.tool);
    }
    std::vector<const Tool*> found(places.size());
    for (const Tool::Kind kind : {Tool::Kind::left_hand, Tool::Kind::turning, Tool::Kind::blade}) {
        for (const Tool* const tool : of_kind(library, kind)) {
            if (std::find(found.begin(), found.end(), nullptr) == found.end()) return found;
            Workpiece work = finished;
            finish_with(work, *tool);
            for (std::size_t i = 0; i < places.size(); ++i) {
                const Stretch stretch{places[i].second, places[i].first};
                if (found[i] == nullptr && work.area_left(stretch) < finished.area_left(stretch) / 10) found[i] = tool;
            }
        }
    }
    return found;
}

}  // namespace turnery
