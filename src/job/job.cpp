#include "job/job.hpp"

#include <algorithm>

#include "planner/planner.hpp"

namespace turnery {
namespace {

constexpr std::size_t most_warnings = 12;

std::string warning_for(const Leftover& leftover, Units units) {
    const std::string advice = leftover.cause == Leftover::Cause::nose
                                   ? tr("the corner is tighter than the nose radius")
                                   : tr("an edge of the insert is in the way");
    return tr("segment {}: the tool cannot reach from Z{} to Z{} and leaves up to {}; {}", leftover.segment + 1,
              fixed_length(leftover.from_z, units), fixed_length(leftover.to_z, units),
              shown_length(leftover.thickest.size, units), advice);
}

}  // namespace

Job::Job(Part part, const Origin& origin, std::optional<Point> travel, const Progress& progress)
    : part_(std::move(part)),
      setup_(setup_of(part_, origin)),
      path_(plan_path(setup_)),
      check_(check_path(path_, setup_, travel, progress)) {}

Path Job::proven_path(Phases phases) const {
    if (check_.passed()) return phases ? path_.only(*phases) : path_;
    refuse(tr("the job failed its check, so nothing is exported or cut"), check_.faults);
}

std::vector<std::string> Job::warnings() const {
    std::vector<Leftover> left = check_.finish.leftovers;
    const std::size_t all = left.size();
    if (all > most_warnings) {
        std::stable_sort(left.begin(), left.end(),
                         [](const Leftover& a, const Leftover& b) { return a.thickest.size > b.thickest.size; });
        left.resize(most_warnings);
    }
    std::vector<std::string> lines;
    lines.reserve(left.size());
    for (const Leftover& leftover : left) lines.push_back(warning_for(leftover, part_.units));
    if (all > left.size()) lines.push_back(tr("the tool leaves less than that in {} more places", all - left.size()));
    if (path_.passes.empty()) lines.push_back(tr("there is nothing that this tool can cut from this bar"));
    const auto on_axis = [&](const Side& side) { return side.from.x < check_tolerance && side.from.z < -1e-3; };
    if (std::any_of(check_.finish.surface.begin(), check_.finish.surface.end(), [&](const Side& side) {
            return on_axis(side) && side.from.z > setup_.part_end() - check_tolerance;
        })) {
        lines.push_back(tr("the part ends in a point, so the finish cut parts it from the bar"));
    }
    return lines;
}

}  // namespace turnery
