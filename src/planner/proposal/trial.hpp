// Tries tools on a workpiece without laying any passes.
#pragma once

#include <algorithm>

#include "planner/workpiece.hpp"

namespace turnery {

/// mm². A tool that takes off no more than this has done nothing.
inline constexpr double negligible_area = 0.002;

using Tools = std::vector<const Tool*>;

/// The widest first.
inline Tools of_kind(std::span<const Tool> library, Tool::Kind kind) {
    Tools tools;
    for (const Tool& tool : library) {
        if (tool.kind == kind) tools.push_back(&tool);
    }
    std::stable_sort(tools.begin(), tools.end(), [](const Tool* a, const Tool* b) { return a->width > b->width; });
    return tools;
}

template <typename Test>
Tools those_that(Tools tools, const Test& suits) {
    std::erase_if(tools, [&](const Tool* tool) { return !suits(*tool); });
    return tools;
}

inline std::optional<Tool> first_of(const Tools& tools) {
    return tools.empty() ? std::nullopt : std::optional(*tools.front());
}

inline void finish_with(Workpiece& work, const Tool& tool) {
    const View view = work.view(tool);
    work.cut(view, view.clear_of_part(0));
}

}  // namespace turnery
