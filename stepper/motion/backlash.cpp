#include "motion/backlash.hpp"

#include <algorithm>

namespace turnery {

Backlash::Backlash(Steps slack, Direction last_move)
    : Backlash(slack, last_move == Direction::plus ? slack : 0, last_move) {}

Steps Backlash::take_up(Direction direction) const { return direction == Direction::plus ? slack_ - ahead_ : ahead_; }

Steps Backlash::record(Direction direction, Steps pulses) {
    const Steps idle = std::min(pulses, take_up(direction));
    ahead_ += sign(direction) * idle;
    if (pulses > 0) last_pulse_ = direction;
    return pulses - idle;
}

Point SlideState::tip(const Machine& machine) const {
    return machine.place_of(position) + Point{remainder.z, remainder.x};
}

void SlideState::set_tip(const Machine& machine, Axis axis, double mm) {
    position[axis] = machine.slides[axis].nearest_step(mm);
    remainder[axis] = mm - along(axis, machine.place_of(position));
}

void SlideState::record(Axis axis, Direction direction, Steps pulses) {
    position[axis] += sign(direction) * backlash[axis].record(direction, pulses);
}

SlideState state_at(const Machine& machine, Point tip, PerAxis<Direction> last_moves) {
    return {machine.nearest_steps(tip),
            {{machine.slides.z.backlash_steps, last_moves.z}, {machine.slides.x.backlash_steps, last_moves.x}}};
}

}  // namespace turnery
