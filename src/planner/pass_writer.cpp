#include "planner/pass_writer.hpp"

#include <algorithm>

#include "text/limits.hpp"
#include "text/message.hpp"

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

void PassWriter::begin(const Tool& tool, const Pass& pass, const Spindle& spindle, double clear) {
    next_ = {tool, pass, spindle, clear};
}

void PassWriter::cut(Pass::Kind kind, Feed feed, const Approach& approach, std::span<const Curve> curves, Point lift) {
    require_few_passes(path_.passes.size() + 1);
    if (next_) {
        if (next_->pass.tool != pass_.tool || next_->pass.phase != pass_.phase) go_home();
        tool_ = next_->tool;
        pass_ = next_->pass;
        spindle_ = next_->spindle;
        clear_ = next_->clear;
        next_.reset();
    }
    pass_.kind = kind;
    pass_.lift = tool_.mirrored(lift);
    path_.passes.push_back(pass_);
    travel(curves.front().start + approach.lead_in, approach.over);
    add(line(at(), curves.front().start), feed);
    for (const Curve& curve : curves) add(curve, feed);
    add(line(at(), at() + lift), std::nullopt);
}

const Path& PassWriter::finish() {
    go_home();
    return path_;
}

void PassWriter::go_home() {
    if (!path_.passes.empty()) travel(tool_.mirrored(path_.start) + tool_.tip_to_centre(), clear_);
}

void PassWriter::travel(Point to, double over) {
    const double height = std::max({over, at().x, to.x});
    for (const Point next : {Point{at().z, height}, Point{to.z, height}, to}) add(line(at(), next), std::nullopt);
}

void PassWriter::add(const Curve& centre_path, std::optional<Feed> feed) {
    const Curve tip = centre_path.moved(tool_.tip_to_centre() * -1);
    const double handed = cross(tool_.mirrored({1, 0}), tool_.mirrored({0, 1}));
    Move move{{tool_.mirrored(tip.start), tool_.mirrored(tip.end), tool_.mirrored(tip.centre), tip.sweep * handed},
              feed,
              spindle_,
              path_.passes.size() - 1};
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
