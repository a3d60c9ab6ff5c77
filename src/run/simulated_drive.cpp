#include "run/simulated_drive.hpp"

#include <algorithm>
#include <utility>

namespace turnery {

SimulatedDrive::SimulatedDrive(const Machine& machine, const Bounds& bar, const Tool& tool, Point tip, bool compensate)
    : machine_(machine), lathe_(machine, bar, tool, machine.place_of(machine.nearest_steps(tip)), drawn_back) {
    if (!compensate) machine_.slides.z.backlash_steps = machine_.slides.x.backlash_steps = 0;
    state_ = state_at(machine_, tip, drawn_back);
}

void SimulatedDrive::play(const Path& path) {
    abandon();
    course_ = std::make_unique<Course>(course_of(path, machine_, state_));
    stream_ = std::make_unique<PulseStream>(*course_);
    set_feed_share(feed_share_);
    motion_ = Motion::moving;
    started_ = now_;
    last_pulse_ = 0;
}

void SimulatedDrive::poll(double now) {
    now_ = now;
    if (motion_ != Motion::moving && motion_ != Motion::slowing) return;
    while (const std::optional<Pulse> pulse = stream_->next(now - started_)) send(*pulse);
    if (stream_->at_rest()) motion_ = Motion::held;
    if (stream_->finished()) abandon();
}

void SimulatedDrive::hold() {
    if (motion_ != Motion::moving) return;
    stream_->hold();
    motion_ = Motion::slowing;
}

void SimulatedDrive::resume() {
    if (motion_ != Motion::held) return;
    stream_->resume(now_ - started_);
    motion_ = Motion::moving;
}

void SimulatedDrive::abandon() {
    stream_.reset();

    motion_ = Motion::idle;
}

void SimulatedDrive::halt() {
    abandon();
    outputs_ = {};
}

void SimulatedDrive::set_feed_share(double share) {
    feed_share_ = share;
    if (stream_) stream_->set_feed_share(share);
}

void SimulatedDrive::set_last_move(Axis axis, Direction direction) {
    state_.backlash[axis] = {machine_.slides[axis].backlash_steps, direction};
}

void SimulatedDrive::send(const Pulse& pulse) {
    const Point ideal = stream_->ideal_place();
    const Point before = lathe_.tip() - ideal;
    lathe_.pulse(pulse.axis, pulse.direction);
    state_.record(pulse.axis, pulse.direction);
    ++pulses_[pulse.axis];
    const Point after = lathe_.tip() - ideal;
    const double interval = pulse.time - std::exchange(last_pulse_, pulse.time);
    for (const Axis axis : axes) {
        const double from = along(axis, error_);
        const double to = along(axis, before);
        squares_[axis] += interval * (from * from + from * to + to * to) / 3;
        worst_[axis] = std::max({worst_[axis], std::abs(to), std::abs(along(axis, after))});
    }
    error_ = after;
    measured_seconds_ += interval;
    if (watcher()) watcher()({started_ + pulse.time, pulse.axis, pulse.direction});
}

Abilities SimulatedDrive::abilities() const {
    const SpindleDrive any_speed_at_once{SpindleDrive::Control::pwm, 0, std::numeric_limits<double>::infinity(), 0,
                                         machine_.spindle.coolant};
    return {.spindle = any_speed_at_once, .follows_spindle = true, .knows_tools = true, .tells_pulses = true};
}

DriveStatus SimulatedDrive::status() const {
    return {.motion = motion_,
            .tip = state_.tip(machine_),
            .move = stream_ ? stream_->move() : 0,
            .outputs = outputs_,
            .slack_known = {true, true}};
}

PathError SimulatedDrive::path_error(Axis axis) const {
    return {worst_[axis], measured_seconds_ > 0 ? std::sqrt(squares_[axis] / measured_seconds_) : 0};
}

}  // namespace turnery
