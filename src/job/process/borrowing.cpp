#include "job/process/borrowing.hpp"

#include <algorithm>

#include "job/process/variations.hpp"
#include "job/tool_rack.hpp"
#include "tooling/drills.hpp"
#include "tooling/standard_tools.hpp"

namespace turnery {

std::vector<Tool> drills_to_be_had(const Part& part, const std::vector<Tool>& library) {
    constexpr std::size_t most = 16;  // each needs a T number, of which there are 99
    std::vector<Tool> drills;
    for (const Edge& edge : shape_of(at_its_freest(part), false).bore.contour) {
        const Curve& wall = edge.curve;
        if (wall.is_arc() || wall.start.x != wall.end.x) continue;
        for (const Tool& drill : standard_drills_for(2 * wall.start.x)) {
            const auto does_as_well = [&](const Tool& own) {
                return own.name == drill.name ||
                       (own.kind == drill.kind && own.width == drill.width && own.reach >= drill.reach);
            };
            if (drills.size() < most && std::ranges::none_of(library, does_as_well) &&
                std::ranges::none_of(drills, does_as_well))
                drills.push_back(drill);
        }
    }
    return drills;
}

std::vector<Tool> other_tools_to_be_had(const Part& part, const std::vector<Tool>& library) {
    const std::vector<ThreadCut> threads = shape_of(at_its_freest(part), false).outside.threads;
    std::vector<Tool> tools = standard_tools();
    for (const Tool& tool : narrow_threading_tools()) {
        if (std::ranges::any_of(threads, [&](const ThreadCut& thread) { return thread.is_cut_by(tool); }))
            tools.push_back(tool);
    }
    std::erase_if(tools, [&](const Tool& tool) { return in_library(tool, library) != nullptr; });
    return tools;
}

}  // namespace turnery
