#include "job/process/borrowing.hpp"

#include <algorithm>

#include "job/process/variations.hpp"
#include "job/tool_rack.hpp"
#include "tooling/drills.hpp"
#include "tooling/standard_tools.hpp"

namespace turnery {

namespace {

std::vector<Tool> lacking_drills(const Part& part, bool flat, const std::vector<Tool>& library) {
    constexpr std::size_t most = 12;  // each needs a T number, of which there are 99
    std::vector<Tool> drills;
    for (const Edge& edge : shape_of(at_its_freest(part), false).bore.contour) {
        const Curve& wall = edge.curve;
        if (wall.is_arc() || wall.start.x != wall.end.x) continue;
        for (const Tool& drill : standard_drills_for(2 * wall.start.x, part.units)) {
            const auto does_as_well = [&](const Tool& own) {
                const bool is_alike = own.kind == drill.kind && own.width == drill.width && own.is_flat_drill() == flat;
                return own.name == drill.name || (is_alike && own.reach >= drill.reach);
            };
            const bool is_lacking =
                std::ranges::none_of(library, does_as_well) && std::ranges::none_of(drills, does_as_well);
            if (drill.is_flat_drill() == flat && is_lacking && drills.size() < most) drills.push_back(drill);
        }
    }
    return drills;
}

}  // namespace

std::vector<Tool> common_tools_to_be_had(const Part& part, const std::vector<Tool>& library) {
    std::vector<Tool> tools = lacking_drills(part, false, library);
    std::ranges::copy_if(standard_tools(), std::back_inserter(tools),
                         [&](const Tool& tool) { return in_library(tool, library) == nullptr; });
    return tools;
}

std::vector<Tool> rare_tools_to_be_had(const Part& part, const Job* job, const std::vector<Tool>& library) {
    const std::vector<ThreadCut> threads = shape_of(at_its_freest(part), false).outside.threads;
    const auto falls_short_on = [&](Surface surface) { return job == nullptr || job->leaves_some_of(surface); };
    std::vector<Tool> tools;
    for (const Tool& tool : small_tools()) {
        const bool cuts_a_thread =
            std::ranges::any_of(threads, [&](const ThreadCut& thread) { return thread.is_cut_by(tool); });
        if (tool.cuts_threads() ? cuts_a_thread
                                : falls_short_on(tool.works_inside() ? Surface::bore : Surface::outside))
            tools.push_back(tool);
    }
    if (falls_short_on(Surface::bore))
        std::ranges::copy(lacking_drills(part, true, library), std::back_inserter(tools));
    std::erase_if(tools, [&](const Tool& tool) { return in_library(tool, library) != nullptr; });
    return tools;
}

}  // namespace turnery
