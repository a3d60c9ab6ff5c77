#include "job/operations.hpp"

#include <algorithm>

#include "planner/proposal.hpp"

namespace turnery {
namespace {

const Tool* in_library(const Tool& tool, const std::vector<Tool>& library) {
    const auto found = std::find_if(library.begin(), library.end(),
                                    [&](const Tool& each) { return each.name == tool.name && each.same_shape(tool); });
    return found == library.end() ? nullptr : &*found;
}

// A main tool that is given by its angles alone is the reference tool.
Tool in_this_shop(Tool tool, const Tool& main, const std::vector<Tool>& library) {
    const bool stands_for_main =
        main.name.empty() && tool.number == main.number &&
        Tool{tool.nose_radius, tool.approach_angle, tool.insert_angle, tool.kind}.same_shape(main);
    if (stands_for_main || (tool.name == main.name && tool.same_shape(main))) return main;
    const Tool* const known = in_library(tool, library);
    const Tool* const known_main = in_library(main, library);
    if (known != nullptr) tool.number = known->number;
    tool.offset.reset();
    if (known == nullptr || !known->offset) return tool;
    if (main.name.empty()) tool.offset = known->offset;
    if (known_main != nullptr && known_main->offset) tool.offset = *known->offset - *known_main->offset;
    return tool;
}

}  // namespace

std::vector<Operation> operations_for(const Part& part, const Setup& setup, const std::vector<Tool>& library) {
    if (part.operations_settled) return part.operations;
    std::vector<Tool> tools;
    for (const Operation& operation : part.operations) {
        if (operation.tool && in_library(*operation.tool, library) == nullptr) tools.push_back(*operation.tool);
    }
    tools.insert(tools.end(), library.begin(), library.end());
    std::vector<Operation> proposed = propose_operations(setup, tools, part.clear_rest);

    std::vector<Operation> merged;
    for (Operation kept : part.operations) {
        const auto same = std::find_if(proposed.begin(), proposed.end(),
                                       [&](const Operation& each) { return each.kind == kept.kind; });
        if (same == proposed.end()) continue;
        if (!kept.tool_chosen) kept.tool = same->tool;
        merged.push_back(kept);
        proposed.erase(same);
    }
    for (const Operation& added : proposed) {
        merged.insert(
            std::find_if(merged.begin(), merged.end(), [&](const Operation& each) { return each.kind > added.kind; }),
            added);
    }
    return merged;
}

std::vector<Step> steps_for(const std::vector<Operation>& operations, const Tool& main,
                            const std::vector<Tool>& library) {
    std::vector<Step> steps;
    Phase phase = Phase::rough;
    for (const Operation& operation : operations) {
        if (!operation.enabled) continue;
        const std::string label = label_of(operation.kind);
        const Tool tool = in_this_shop(operation.tool.value_or(main), main, library);
        if (!operation.takes(tool))
            throw InputError(
                tr("{}: there is no tool for it; choose one, add one to the library, or switch it off", label));
        if (operation.tool) require_sound(tool);
        if (!steps.empty() && steps.back().kind == Operation::Kind::part_off)
            throw InputError(tr("{}: it must come before parting off", label));
        for (const Step& step : steps) {
            if (step.tool.number != tool.number || step.tool == tool) continue;
            throw InputError(tr("{} and {} are both tool {}; renumber one in the library", label_of(step.tool),
                                label_of(tool), tool.number));
        }
        if (operation.kind >= Operation::Kind::finish_outside) phase = Phase::finish;
        steps.push_back({operation.kind, tool, phase});
    }
    return steps;
}

}  // namespace turnery
