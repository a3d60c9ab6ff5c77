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
    : part_(std::move(part)) {
    if (part_.program) {
        Program program = program_of(part_, origin);
        setup_ = setup_for(program, part_);
        path_ = std::move(program.path);
        placings_ = std::move(program.placings);
        assumptions_ = std::move(program.assumptions);
        if (!part_.stock.diameter)
            assumptions_.push_back(tr("no stock diameter is given, so the program is not checked against a bar"));
    } else {
        setup_ = setup_of(part_, origin);
        path_ = plan_path(setup_);
    }
    check_ = check_path(with_approach(), setup_, travel, progress);
}

Path Job::with_approach() const {
    Path path{{path_.start.z,
               std::max(path_.start.x, setup_.stock_radius > 0 ? safe_point(setup_).x : path_.bounds().high.x)}};
    if (!part_.program || path.start == path_.start) return path_;
    path.append(path_);
    return path;
}

Path Job::proven_run(Phases phases) const {
    Path path = proven_path(phases);
    return part_.program ? with_approach() : path;
}

Path Job::proven_path(Phases phases) const {
    if (part_.program && phases == Phase::finish)
        throw InputError(tr("a program has no rough and finish cuts; it runs whole"));
    if (check_.passed()) return phases ? path_.only(*phases) : path_;
    refuse(tr("the job failed its check, so nothing is exported or cut"), check_.faults);
}

std::vector<std::string> Job::warnings() const {
    if (part_.program) return assumptions_;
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
