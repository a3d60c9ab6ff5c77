#include "run/zero.hpp"

#include <algorithm>

#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double escape_distance = 1;  // mm per jog off a switch
constexpr double escape_speed = 1;     // mm/s

}  // namespace

Path slide_move(Point tip, Axis axis, double distance, double speed) {
    const Move move{
        line(tip, tip + unit_along(axis) * distance), Feed{60 * speed}, {.rotation = Spindle::Rotation::stopped}};
    return {tip, {move}, {Pass{}}};
}

void Zero::touched_off(Axis axis, double from, double to) {
    zeroed_[axis] = true;
    if (auto& range = limits_[axis]) range = {range->low + to - from, range->high + to - from};
}

void Zero::homed_at(const Machine& machine, Point tip) {
    for (const Axis axis : axes) {
        const Slide& slide = machine.slides[axis];
        const double here = along(axis, tip);
        const double usable = std::max(slide.travel - slide.back_off, 0.0);
        if (slide.home == Slide::Home::plus) limits_[axis] = {here - usable, here};
        if (slide.home == Slide::Home::minus) limits_[axis] = {here, here + usable};
    }
}

void Zero::require_within_limits(const Path& path, Units units) const {
    const Bounds bounds = path.bounds();
    for (const Axis axis : axes) {
        const std::optional<Range>& range = limits_[axis];
        if (!range) continue;
        const double over = std::max(range->low - along(axis, bounds.low), along(axis, bounds.high) - range->high);
        if (over <= same_place) continue;
        throw UnsafeError(tr("this would take {} {} past its soft limit; move the bar or the tool, and touch off again",
                             capital(axis), shown_length(over, units)));
    }
}

Path Zero::jog(const Machine& machine, const DriveStatus& status, Axis axis, double distance, double speed) const {
    const double travel = machine.slides[axis].travel;
    const double here = along(axis, status.tip);
    distance = std::clamp(distance, -travel, travel);
    if (const auto& range = limits_[axis]) {
        distance = std::clamp(distance, std::min(range->low - here, 0.0), std::max(range->high - here, 0.0));
    }
    if (status.on_limit[axis]) {
        if (status.ran_into_limit[axis] == direction_of(distance)) {
            throw UnsafeError(tr("{} is on its limit switch; jog it the other way", capital(axis)));
        }
        distance = std::clamp(distance, -escape_distance, escape_distance);
        speed = std::min(speed, escape_speed);
    }
    return slide_move(status.tip, axis, distance, speed);
}

}  // namespace turnery
