#include "planner/proposal/proposal.hpp"

#include "planner/cutting.hpp"
#include "planner/proposal/bore.hpp"
#include "planner/proposal/order.hpp"
#include "planner/proposal/rest.hpp"
#include "planner/proposal/trial.hpp"
#include "planner/work/parting.hpp"
#include "planner/work/work.hpp"

namespace turnery {
namespace {

using Kind = Operation::Kind;

bool can_cut(const Tool& tool, const ThreadCut& thread, const Setup& setup) {
    const bool enters = tool.width <= 2 * (thread.crest + thread.rise_at(thread.to_z)) &&
                        tool.reach > setup.cutting.allowance - thread.furthest_z() &&
                        tool.bar_clearance() > thread.root_for(tool) - thread.drawn;
    return thread.is_cut_by(tool) && (thread.surface == Surface::outside || enters);
}

// One for each angle of thread on a surface, with the bluntest tool that suits them all, as it leaves the strongest
// root.
std::vector<OperationChoice> propose_threads(const Setup& setup, Surface surface, std::span<const Tool> library) {
    const bool inside = surface == Surface::bore;
    std::map<double, Tools> by_angle;
    for (const ThreadCut& thread : setup.threads_on(surface)) {
        Tools& tools = by_angle
                           .try_emplace(thread.angle,
                                        of_kind(library, inside ? Tool::Kind::inside_threading : Tool::Kind::threading))
                           .first->second;
        tools = those_that(tools, [&](const Tool& tool) { return can_cut(tool, thread, setup); });
    }
    std::vector<OperationChoice> choices;
    for (auto& [angle, tools] : by_angle) {
        std::stable_sort(tools.begin(), tools.end(),
                         [](const Tool* a, const Tool* b) { return a->setback() > b->setback(); });
        choices.push_back({inside ? Kind::thread_bore : Kind::thread_outside, first_of(tools)});
    }
    return choices;
}

// A blade wanders once it is in deeper than some five times its width. Of those that are stiff enough, the grooving
// blade saves a change, and the narrowest saves metal. If none is, the widest is the best there is.
std::optional<Tool> parting_blade(const Workpiece& work, std::span<const Tool> library,
                                  const std::vector<OperationChoice>& choices) {
    constexpr double most_widths = 5;
    const double reach = parting_reach(work);
    const Tools blades =
        those_that(of_kind(library, Tool::Kind::blade), [&](const Tool& blade) { return blade.reach > reach; });
    const Tools stiff = those_that(blades, [&](const Tool& blade) { return most_widths * blade.width >= reach; });
    for (const OperationChoice& choice : choices) {
        if (!those_that(stiff, [&](const Tool& blade) { return blade == choice.tool; }).empty()) return choice.tool;
    }
    return stiff.empty() ? first_of(blades) : *stiff.back();
}

}  // namespace

std::vector<OperationChoice> propose_operations(Setup setup, const Part& part, std::span<const Tool> library) {
    std::vector<OperationChoice> choices = {{Kind::face}, {Kind::rough_outside}, {Kind::finish_outside}};
    const auto add = [&](const std::vector<OperationChoice>& more) {
        choices.insert(choices.end(), more.begin(), more.end());
    };
    setup.operations = {{Kind::finish_outside, setup.tool}};
    if (setup.part_off)
        setup.operations.push_back({Kind::part_off, first_of(of_kind(library, Tool::Kind::blade)).value_or(Tool{})});
    Workpiece work(setup, library);
    if (!setup.bore.empty()) add(propose_bore(work, part, library));
    if (part.clear_rest) add(propose_rest(work, library));
    if (const auto blade = part.clear_rest && !setup.bore.empty() ? inside_blade_for(work, library) : std::nullopt)
        choices.push_back({Kind::groove_bore, blade});
    for (const Surface surface : {Surface::outside, Surface::bore}) add(propose_threads(setup, surface, library));
    if (setup.part_off) choices.push_back({Kind::part_off, parting_blade(work, library, choices)});
    return in_best_order(std::move(choices), setup);
}

Cutting propose_cutting(const OperationChoice& choice, const Tool& tool, const Setup& setup) {
    Cutting cutting = work_for(choice.kind).cutting({choice.kind, tool}, setup);
    // The speed comes first among the figures, so a feed that is given is not scaled with it.
    for (const auto& [figure, given] : choice.figures) {
        switch (given.quantity) {
            case Quantity::rpm: cutting = at_speed(cutting, {given.value}, setup); break;
            case Quantity::surface_speed:
                cutting =
                    at_speed(cutting, {std::min(setup.cutting.max_rpm, setup.limits.max_rpm), given.value}, setup);
                break;
            case Quantity::feed_per_minute: cutting.feed = {given.value, Feed::Per::minute}; break;
            case Quantity::feed_per_rev:
                cutting.feed = cutting.speed.surface_speed ? Feed{given.value, Feed::Per::revolution}
                                                           : feed_of(given.value, cutting.speed, setup);
                break;
            default: cutting.depth = given.value;
        }
    }
    cutting.speed.rotation = rotation_for(tool, setup.limits.rear_tool_post);
    return cutting;
}

std::string tool_needed_for(Operation::Kind kind, const Setup& setup) {
    const auto describe = work_for(kind).tool_needed;
    return describe != nullptr ? describe(kind, setup) : tr("a tool of the right kind");
}

}  // namespace turnery
