#include "job/tool_rack.hpp"

#include <algorithm>

#include "storage/tool_library.hpp"

namespace turnery {
namespace {

template <typename Test>
const Tool* first_that(const std::vector<Tool>& tools, const Test& suits) {
    const auto found = std::find_if(tools.begin(), tools.end(), suits);
    return found == tools.end() ? nullptr : &*found;
}

// The turning tool that the others are measured from, or else the first.
std::optional<Tool> usual_turning_tool(const std::vector<Tool>& library) {
    const auto turns = [](const Tool& tool) { return tool.kind == Tool::Kind::turning; };
    const Tool* found = first_that(library, [&](const Tool& tool) { return turns(tool) && tool.offset == Point{}; });
    if (found == nullptr) found = first_that(library, turns);
    return found != nullptr ? std::optional(*found) : std::nullopt;
}

// None if no figure differs from the tool's own. Nothing is known of the holder of another turning tool.
std::optional<Tool> typed_over(const std::optional<Tool>& own, const MainTool& typed) {
    if (!typed.nose_radius && !typed.approach_angle && !typed.insert_angle) return std::nullopt;
    Tool tool = own.value_or(Tool{});
    tool.nose_radius = typed.nose_radius.value_or(tool.nose_radius);
    tool.approach_angle = typed.approach_angle.value_or(tool.approach_angle);
    tool.insert_angle = typed.insert_angle.value_or(tool.insert_angle);
    if (own && tool.same_shape(*own)) return std::nullopt;
    if (tool.kind == Tool::Kind::turning) tool.reach = tool.shank = 0;
    tool.name.clear();
    tool.offset.reset();
    return tool;
}

}  // namespace

ToolRack::ToolRack(const Part& part, const std::vector<Tool>& library, const std::vector<Tool>& to_be_had)
    : tools_(library) {
    std::ptrdiff_t own = 0;
    for (Tool copy : tools_kept_in(part)) {
        if (in_library(copy, tools_) != nullptr) continue;
        if (first_that(tools_, [&](const Tool& tool) { return tool.number == copy.number; }) != nullptr)
            copy.number = free_number(tools_);
        copy.offset.reset();
        tools_.insert(tools_.begin() + own++, copy);
    }
    for (Tool tool : to_be_had) {
        if (in_library(tool, tools_) != nullptr) continue;
        tool.number = free_number(tools_);
        tool.offset.reset();
        tools_.push_back(tool);
    }
    as_chosen_ = part.tool.chosen ? find(*part.tool.chosen) : usual_turning_tool(library);
    main_ = typed_over(as_chosen_, part.tool);
    if (main_) {
        main_->number = free_number(tools_);
    } else {
        main_ = as_chosen_;
    }
}

const Tool& ToolRack::find(const Tool& copy) const {
    const Tool* const found = in_library(copy, tools_);
    return found != nullptr ? *found : copy;
}

const Tool* in_library(const Tool& copy, const std::vector<Tool>& library) {
    const auto has_its_name = [&](const Tool& tool) {
        return !copy.is_given_by_angles() && tool.name == copy.name && tool.kind == copy.kind;
    };
    const auto is_just_like_it = [&](const Tool& tool) {
        return tool.same_shape(copy) && tool.is_hss() == copy.is_hss();
    };
    const Tool* const named = first_that(library, has_its_name);
    return named != nullptr ? named : first_that(library, is_just_like_it);
}

std::vector<Tool> tools_kept_in(const Part& part) {
    std::vector<Tool> copies;
    if (part.tool.chosen) copies.push_back(*part.tool.chosen);
    for (const auto* const choices : {&part.operations, &part.second_operations}) {
        for (const OperationChoice& choice : *choices) {
            if (choice.tool) copies.push_back(*choice.tool);
        }
    }
    return copies;
}

}  // namespace turnery
