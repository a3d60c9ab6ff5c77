#include "motion/take_up.hpp"

#include <algorithm>

namespace turnery {
namespace {

// mm. A take-up is never shorter than this, so that it has a speed even where the two steps coincide.
constexpr double shortest = 1e-11;

double working_speed(const Leg& leg) { return std::min(leg.top_speed, leg.feed.value_or(leg.top_speed)); }

// The motor goes from rest to rest, from its last step to the slide's next, within the gap that ends at `end`.
TakeUp place_take_up(const std::vector<Leg>& legs, std::size_t leg, Station gap_start, Station end, Axis axis,
                     const Machine& machine, Steps pulses) {
    const Slide& slide = machine.slides[axis];
    const double turn = static_cast<double>(pulses + 1) * slide.step();
    const double acceleration = speeding_share * slide.max_acceleration;
    const double peak = std::min(machine.top_speed(axis), std::sqrt(acceleration * turn));
    const double seconds = turn / peak + peak / acceleration;

    double speed =
        std::min(std::max(static_cast<double>(end - gap_start), shortest) / seconds, working_speed(legs[leg]));
    for (std::size_t i = leg; i > 0 && end - speed * seconds < legs[i].start; --i) {
        const double to_leg_start = static_cast<double>(end - legs[i].start) / seconds;
        speed = std::min(speed, std::max(working_speed(legs[i - 1]), to_leg_start));
    }
    // The take-up is tied to the path, so a change of path speed adds to the motor's acceleration.
    return {.direction = legs[leg].direction(axis),
            .pulses = pulses,
            .leg = leg,
            .start = end - static_cast<Station>(speed * seconds),
            .length = speed * seconds,
            .path_speed = speed,
            .path_acceleration = (1 - speeding_share) * slide.max_acceleration * speed / peak,
            .ramp = peak * peak / (2 * acceleration * turn)};
}

}  // namespace

// Like a slide's, these pulses come at the half steps. The time that the last half step would take comes first
// instead, for the motor to end its move the other way.
double TakeUp::place_of(Steps index) const {
    const double half_step = 0.5 / static_cast<double>(pulses + 1);
    const double share = static_cast<double>(2 * index + 1) * half_step;
    const auto time_to = [&](double turned) { return turned < ramp ? 2 * std::sqrt(turned * ramp) : turned + ramp; };
    const double whole = 1 + 2 * ramp;
    return length * (time_to(half_step) + (share <= 0.5 ? time_to(share) : whole - time_to(1 - share))) / whole;
}

std::vector<TakeUp> take_ups_for(const std::vector<Leg>& legs, Axis axis, const Machine& machine, Backlash backlash) {
    const double step = machine.slides[axis].step();
    std::vector<TakeUp> take_ups;
    Station last_step = 0;
    for (std::size_t i = 0; i < legs.size(); ++i) {
        const Leg& leg = legs[i];
        if (leg.from[axis] == leg.to[axis]) continue;
        const Direction direction = leg.direction(axis);
        const Steps pulses = backlash.take_up(direction);
        // With no slack at all, a reversal still needs time for the motor to turn round.
        if (pulses > 0 || direction != backlash.last_pulse()) {
            const Station first_step = leg.start + leg.crossing(axis, leg.from[axis], step);
            take_ups.push_back(place_take_up(legs, i, last_step, first_step, axis, machine, pulses));
            backlash.record(direction, pulses + 1);
        }
        last_step = leg.start + leg.crossing(axis, leg.to[axis] - sign(direction), step);
    }
    return take_ups;
}

}  // namespace turnery
