#include "planner/pass_writer.hpp"

#include <algorithm>

#include "profiles/limits.hpp"
#include "profiles/message.hpp"

namespace turnery {
namespace {

bool runs_straight_on(const Curve& before, const Curve& after) {
    if (before.is_arc() || after.is_arc() || dot(before.end - before.start, after.end - after.start) <= 0) return false;
    return std::abs(cross(before.end - before.start, unit(after.end - before.start))) < 1e-10;
}

}  // namespace

void require_few_passes(std::size_t passes) {
    if (passes <= limits::passes) return;
    throw InputError(
        tr("the job needs more than the limit of {} passes; take a deeper cut or a smaller bar", limits::passes));
}

PassWriter::PassWriter(const Tool& tool, Point safe_point, Spindle spindle)
    : tip_to_centre_(tool.tip_to_centre()), spindle_(spindle), path_{safe_point} {}

void PassWriter::cut(Pass pass, Feed feed, const Approach& approach, std::span<const Curve> curves, Point lift) {
    require_few_passes(path_.passes.size() + 1);
    pass.lift = lift;
    path_.passes.push_back(pass);
    travel(curves.front().start + approach.lead_in, approach.over);
    add(line(at(), curves.front().start), feed);
    for (const Curve& curve : curves) add(curve, feed);
    add(line(at(), at() + lift), std::nullopt);
}

void PassWriter::withdraw() {
    const Point safe = path_.start + tip_to_centre_;
    if (!path_.passes.empty()) travel(safe, safe.x);
}

void PassWriter::travel(Point to, double over) {
    const double height = std::max({over, at().x, to.x});
    for (const Point next : {Point{at().z, height}, Point{to.z, height}, to}) add(line(at(), next), std::nullopt);
}

void PassWriter::add(const Curve& centre_path, std::optional<Feed> feed) {
    Move move{centre_path.moved(tip_to_centre_ * -1), feed, spindle_, path_.passes.size() - 1};
    move.curve.start = path_.end();
    if (move.curve.length() <= same_place) return;
    if (!path_.moves.empty()) {
        Move& last = path_.moves.back();
        if (last.feed == feed && last.pass == move.pass && runs_straight_on(last.curve, move.curve)) {
            last.curve.end = move.curve.end;
            return;
        }
    }
    path_.moves.push_back(move);
}

}  // namespace turnery
