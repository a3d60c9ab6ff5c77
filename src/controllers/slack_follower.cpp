#include "controllers/slack_follower.hpp"

#include <algorithm>

namespace turnery {
namespace {

constexpr double near_path = 0.02;  // mm: a report is rounded to a step, and arcs are run as chords

}  // namespace

SlackFollower::SlackFollower(Point slack, Point screws)
    : slack_(slack), screws_(screws), lowest_{screws.z - slack.z, screws.x - slack.x}, highest_{screws.z, screws.x} {}

void SlackFollower::expect(Path screw_path) {
    path_ = std::move(screw_path);
    move_ = 0;
    along_ = 0;
}

void SlackFollower::turn_to(Point screws) {
    screws_ = screws;
    for (const Axis axis : axes) {
        for (double* const slide : {&lowest_[axis], &highest_[axis]})
            *slide = std::clamp(*slide, along(axis, screws - slack_), along(axis, screws));
    }
}

bool SlackFollower::is_on(std::size_t move, Point place) const {
    const Curve& curve = path_.moves[move].curve;
    if (curve.length() == 0) return false;
    const double from = move == move_ ? std::min(along_, curve.length()) : 0;
    return distance(curve.at(std::clamp(curve.along(place), from, curve.length())), place) < near_path;
}

void SlackFollower::see(Point screws, std::size_t furthest) {
    for (std::size_t move = move_; move <= furthest && move < path_.moves.size(); ++move) {
        if (!is_on(move, screws)) continue;
        for (; move_ < move; ++move_, along_ = 0) turn_to(path_.moves[move_].curve.end);
        along_ = std::max(along_, path_.moves[move].curve.along(screws));
        break;
    }
    turn_to(screws);
}

void SlackFollower::come_to_rest(bool completed, std::size_t furthest) {
    const Point rest = screws_;
    for (std::size_t move = move_; move < path_.moves.size() && (completed || move <= furthest); ++move) {
        if (completed) turn_to(move + 1 < path_.moves.size() ? path_.moves[move].curve.end : rest);
        if (!completed && move > move_ && is_on(move, rest) &&
            distance(rest, path_.moves[move_].curve.end) > near_path) {
            lowest_ = {rest.z - slack_.z, rest.x - slack_.x};
            highest_ = {rest.z, rest.x};
        }
    }
    expect({});
}

std::optional<Direction> SlackFollower::flank(Axis axis) const {
    if (!known(axis)) return std::nullopt;
    if (along(axis, ahead()) < near_path / 4) return Direction::minus;
    return along(axis, slack_ - ahead()) < near_path / 4 ? std::optional(Direction::plus) : std::nullopt;
}

void SlackFollower::set_flank(Axis axis, Direction last_move) {
    lowest_[axis] = highest_[axis] = along(axis, last_move == Direction::plus ? screws_ - slack_ : screws_);
}

}  // namespace turnery
