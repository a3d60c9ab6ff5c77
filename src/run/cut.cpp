#include "run/cut.hpp"

#include <algorithm>

#include "run/gauge.hpp"

namespace turnery {
namespace {

constexpr double dry_run_gap = 2;  // mm between the bar and the nearest that the tip comes
constexpr double lift_feed = 60;   // mm/min

// Leaves out the passes before `pass`, and comes down on it from the safe height.
Path from_pass(const Job& job, const Path& path, std::size_t pass) {
    const Path rest = path.slice(path.first_move(pass), path.moves.size());
    const auto cutting = std::find_if(rest.moves.begin(), rest.moves.end(), [](const Move& move) { return move.feed; });
    if (cutting == rest.moves.end()) return {path.start};
    const Point entry = cutting->curve.start;
    const double height = retreat_from(path.passes[pass], job).exit_radius.value_or(std::max(path.start.x, entry.x));
    Path result{path.start, {}, rest.passes};
    for (const Point next : {Point{path.start.z, height}, Point{entry.z, height}, entry}) {
        if (next != result.end())
            result.moves.push_back(
                {line(result.end(), next), std::nullopt, cutting->spindle, cutting->pass, cutting->modes});
    }
    result.moves.insert(result.moves.end(), cutting, rest.moves.end());
    return result;
}

// The earlier passes, the way out of them and the restart must pass the check together.
Path restart(const Job& job, std::size_t pass) {
    const Path whole = job.proven_run();
    if (job.setup().stock_radius == 0)
        throw UnsafeError(tr("give the stock diameter, so that the approach to that pass can be checked"));
    Path rest = from_pass(job, whole, pass);
    Path proof = whole.slice(0, whole.first_move(pass));
    Retreat retreat = retreat_from(proof.passes.back(), job);
    retreat.lift = {};
    Path out = way_back(proof.end(), retreat, whole.start);
    out.passes.front() = proof.passes.back();
    proof.append(out);
    proof.append(rest);
    const CheckReport check = check_path(proof, job.setup());
    if (!check.passed()) refuse(tr("there is no safe approach to that pass"), check.faults);
    return rest;
}

}  // namespace

std::optional<Tool> other_tool(const Pass& pass, const Job& job) {
    const Tool& tool = job.setup().tool_numbered(pass.tool);
    return tool == job.setup().tool ? std::nullopt : std::optional(tool);
}

Retreat retreat_from(const Pass& pass, const Job& job) {
    const Tool& tool = job.setup().tool_numbered(pass.tool);
    return {pass.lift, tool.works_inside(), tool.works_inside() ? std::optional(tool.exit_radius()) : std::nullopt};
}

Path way_back(Point tip, const Retreat& retreat, Point safe) {
    const Point lift = retreat.lift;
    const Spindle stopped{.rotation = Spindle::Rotation::stopped};
    Path path{tip, {}, {Pass{}}};
    if (lift != Point{}) path.moves.push_back({line(tip, tip + lift), Feed{lift_feed}, stopped});
    const Point from = path.end();
    const double height = retreat.from_bore ? retreat.exit_radius.value_or(from.x) : std::max(from.x, safe.x);
    for (const Point next : {Point{from.z, height}, Point{safe.z, height}, safe}) {
        if (distance(path.end(), next) > same_place)
            path.moves.push_back({line(path.end(), next), std::nullopt, stopped});
    }
    return path;
}

Cut prepare_cut(const std::shared_ptr<const Job>& job, const CutRequest& request) {
    const Path& whole = job->planned_path();
    const std::size_t first = request.phases == Phase::finish ? whole.count(Phase::rough) : 0;
    const std::size_t end = request.phases == Phase::rough ? whole.count(Phase::rough) : whole.passes.size();
    Cut cut{job, request, job->proven_run(request.phases), request.from_pass.value_or(first)};
    if (cut.first_pass != first) {
        if (cut.first_pass < first || cut.first_pass >= end) {
            throw InputError(
                tr("this cut has passes {} to {}; it cannot start from pass {}", first + 1, end, cut.first_pass + 1));
        }
        if (request.batch) throw InputError(tr("a batch starts each bar from its first pass"));
        const Path rest = restart(*job, cut.first_pass);
        cut.path = request.phases ? rest.only(*request.phases) : rest;
    }
    if (request.measured_diameter) {
        if (request.phases != Phase::finish) throw InputError(tr("a measured diameter corrects the finish cut alone"));
        if (job->setup().tools().size() > 1)
            throw InputError(tr("a measured diameter corrects only a job with one tool"));
        cut.path = cut.path.moved({0, -oversize_from(*job, *request.measured_diameter)});
    }
    if (request.dry_run) {
        if (job->setup().stock_radius == 0)
            throw UnsafeError(tr("give the stock diameter, so that the dry run can keep clear of the bar"));
        cut.path =
            cut.path.moved({0, std::max(job->setup().stock_radius + dry_run_gap - cut.path.bounds().low.x, 0.0)});
    }
    return cut;
}

}  // namespace turnery
