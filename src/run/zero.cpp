#include "run/zero.hpp"

#include <algorithm>

#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double escape_distance = 1;  // mm per jog off a switch
constexpr double escape_speed = 1;     // mm/s

}  // namespace

void Zero::shift(Point by) {
    for (const Axis axis : axes) {
        if (auto& range = limits_[axis]) range = {range->low + along(axis, by), range->high + along(axis, by)};
    }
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

void Zero::require_within_limits(const Bounds& bounds, Units units) const {
    for (const Axis axis : axes) {
        const std::optional<Range>& range = limits_[axis];
        if (!range) continue;
        const double over = std::max(range->low - along(axis, bounds.low), along(axis, bounds.high) - range->high);
        if (over <= same_place) continue;
        throw UnsafeError(tr("this would take {} {} past its soft limit; move the bar or the tool, and touch off again",
                             capital(axis), shown_length(over, units)));
    }
}

Jog Zero::limited(Jog jog, const Machine& machine, const DriveStatus& status) const {
    auto& [axis, distance, speed] = jog;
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
    return jog;
}

}  // namespace turnery
