#include "motion/pulse_stream.hpp"

#include <algorithm>

#include "motion/speed_limits.hpp"

namespace turnery {
namespace {

constexpr Station never = std::numeric_limits<double>::max();

}  // namespace

PulseStream::Motor::Motor(const Course& course, Axis axis)
    : course_(course),
      axis_(axis),
      step_size_(course.machine.slides[axis].step()),
      position_(course.start.position[axis]) {
    advance();
}

void PulseStream::Motor::advance() {
    while (leg_ < course_.legs.size() && course_.legs[leg_].to[axis_] == position_) ++leg_;
    if (leg_ == course_.legs.size()) {
        station = never;
        return;
    }
    const Leg& leg = course_.legs[leg_];
    direction = leg.direction(axis_);
    const std::vector<TakeUp>& take_ups = course_.take_ups[axis_];
    if (take_up_ < take_ups.size() && take_ups[take_up_].leg == leg_) {
        const TakeUp& take_up = take_ups[take_up_];
        if (taken_up_ < take_up.pulses) {
            station = take_up.start + take_up.place_of(taken_up_++);
            return;
        }
        ++take_up_;
        taken_up_ = 0;
    }
    station = leg.start + leg.crossing(axis_, position_, step_size_);
    position_ += sign(direction);
}

PulseStream::PulseStream(const Course& course)
    : course_(course), motors_{{course, Axis::z}, {course, Axis::x}}, exits_(exit_speeds(course, {})) {
    plan_ramps(0);
}

std::optional<Pulse> PulseStream::next(double until) {
    const Axis axis = motors_.z.station <= motors_.x.station ? Axis::z : Axis::x;
    Motor& motor = motors_[axis];
    while (!finished()) {
        const Ramp& ramp = ramps_[ramp_];
        const double along = static_cast<double>(motor.station - block_start_) - ramp_start_;
        const bool very_end = motor.station != never && block_ + 1 == course_.blocks.size() && !holding_ && ramp_ == 2;
        if (ramp_time_ + ramp.seconds_to(std::min(along, ramp.length)) > until) {
            time_ = std::max(time_, until);
            into_ramp_ = std::max(into_ramp_, ramp.length_in(time_ - ramp_time_));
            break;
        }
        if (along <= ramp.length || very_end) {
            into_ramp_ = std::clamp(along, into_ramp_, ramp.length);
            time_ = std::max(time_, ramp_time_ + ramp.seconds_to(into_ramp_));
            const Pulse pulse{time_, axis, motor.direction};
            motor.advance();
            return pulse;
        }
        if (!leave_ramp()) break;
    }
    return std::nullopt;
}

// Moves on to the next ramp. False if a hold has brought the tool to rest.
bool PulseStream::leave_ramp() {
    const Ramp ramp = ramps_[ramp_];
    time_ = ramp_time_ = std::max(time_, ramp_time_ + ramp.seconds());
    ramp_start_ += ramp.length;
    into_ramp_ = 0;
    if (holding_ && ramp.last_speed == 0) {
        plan_ramps(0);
        resting_ = true;
        return false;
    }
    if (++ramp_ < ramps_.size()) return true;
    ramp_ = 0;
    if (++block_ == course_.blocks.size()) return true;
    ramp_start_ = 0;
    block_start_ = course_.legs[block().leg].start + block().from;
    plan_ramps(std::min(ramp.last_speed, block().top_speed));
    return true;
}

void PulseStream::plan_ramps(double speed) {
    ramp_ = 0;
    if (finished()) return;
    const double wanted = holding_ ? 0 : wanted_speed(course_, block(), overrides_);
    ramps_ =
        ramps_over(std::max(block().length - ramp_start_, 0.0), speed, wanted, exits_[block_], block().acceleration);
}

void PulseStream::replan() {
    const double now = speed();
    ramp_start_ += into_ramp_;
    into_ramp_ = 0;
    ramp_time_ = time_;
    plan_ramps(now);
}

void PulseStream::hold() {
    holding_ = true;
    replan();
}

void PulseStream::resume(double time) {
    if (speed() == 0) time_ = std::max(time_, time);
    holding_ = resting_ = false;
    replan();
}

void PulseStream::set_overrides(const Overrides& overrides) {
    overrides_ = overrides;
    exits_ = exit_speeds(course_, overrides);
    replan();
}

Point PulseStream::ideal_place() const {
    if (course_.blocks.empty()) return course_.start.tip(course_.machine);
    return course_.legs[block().leg].curve.at(block().from + ramp_start_ + into_ramp_) +
           Point{course_.start.remainder.z, course_.start.remainder.x};
}

std::size_t PulseStream::move() const { return course_.blocks.empty() ? 0 : course_.legs[block().leg].move; }

}  // namespace turnery
