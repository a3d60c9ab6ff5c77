#include "run/gauge.hpp"

namespace turnery {

std::optional<Point> gauge_point(const Job& job) {
    std::optional<Point> best;
    double best_score = 0;
    for (const Side& side : job.check().rough.surface) {
        const Point run = side.from - side.to;
        if (side.at(0.5).x > job.setup().stock_radius - check_tolerance || run.z <= std::abs(run.x)) continue;
        const double score = run.z * (std::abs(run.x) < check_tolerance && run.z > 1 ? 1000 : 1);
        if (score <= best_score) continue;
        best_score = score;
        best = side.at(0.5);
    }
    return best;
}

double oversize_from(const Job& job, Diameter diameter) {
    const std::optional<Point> gauge = gauge_point(job);
    const Units units = job.part().units;
    if (!gauge) throw UnsafeError(tr("roughing leaves no surface on which to measure a diameter"));
    const double oversize = diameter.radius() - gauge->x;
    const std::string reason =
        tr("a bar that measures {} instead of {} cannot be finished safely; measure again, or touch off again",
           shown_length(diameter, units), shown_length(Diameter::of_radius(gauge->x), units));
    if (!(std::abs(oversize) <= job.part().cutting.depth_of_cut + job.part().cutting.allowance))
        throw UnsafeError(reason);

    // What really happened: roughing ran out of true by that much, and the corrected finish cut runs true.
    Path real = job.proven_path(Phase::rough).moved({0, oversize});
    real.append(job.proven_path(Phase::finish));
    std::vector<Fault> faults = check_path(real, job.setup()).faults;
    std::erase_if(faults, [](const Fault& fault) { return fault.phase == Phase::rough; });
    if (!faults.empty()) refuse(reason, faults);
    return oversize;
}

}  // namespace turnery
