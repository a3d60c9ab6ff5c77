#include "virtual_board/virtual_spindle.hpp"

#include <algorithm>
#include <numbers>
#include <utility>

namespace turnery {
namespace {

constexpr double index_width = 1.0 / 64;  // turns
constexpr double first_mark = 0.37;       // of the space between two, after the index
constexpr double longest_stride = 0.001;  // seconds at one speed
constexpr double stall_seconds = 0.03;

double part_of(double whole) { return whole - std::floor(whole); }

}  // namespace

VirtualSpindle::VirtualSpindle(const SpindleDrive& drive) : drive_(drive) {}

void VirtualSpindle::run_until(double time, bool on, double duty) {
    using enum SpindleDrive::Control;
    const double wanted = (stalled                          ? 0
                           : drive_.control == pwm          ? duty * drive_.max_rpm
                           : drive_.control == manual || on ? hand_rpm
                                                            : 0) /
                          60;
    const double settling = stalled ? stall_seconds : std::max(drive_.start_seconds / 8, stall_seconds);
    steady_speed_ = steady_speed_ < 0 ? wanted : std::lerp(wanted, steady_speed_, std::exp((time_ - time) / settling));
    turns_ = turns_at(time);
    time_ = time;
    const double phase = 2 * std::numbers::pi * turns_;
    speed_ = steady_speed_ * (1 + wander * (0.6 * std::sin(phase / 3.7) + 0.4 * std::sin(phase / 6.1 + 1)));

    const auto sense = [&](bool on_mark, bool& was_on, bool& low, bool may_miss) {
        if (std::exchange(was_on, on_mark) == on_mark) return;
        const bool missed = on_mark && may_miss && pulses_to_drop > 0;
        pulses_to_drop -= missed ? 1 : 0;
        low = on_mark && !missed;
    };
    sense(drive_.index && part_of(turns_) < index_width, on_index_, index_low_, drive_.pulses_per_rev == 0);
    sense(drive_.pulses_per_rev > 0 && part_of(turns_ * drive_.pulses_per_rev - first_mark) < 0.5, on_mark_, pulse_low_,
          true);
    const auto angles = static_cast<long>(turns_ / index_width);
    if (std::exchange(angles_told_, angles) != angles && on_angle) on_angle(time, turns_);
}

double VirtualSpindle::next_change() const {
    double turns = (1 - part_of(turns_ / index_width)) * index_width;
    if (const double halves = 2.0 * drive_.pulses_per_rev; halves > 0)
        turns = std::min(turns, (1 - part_of(turns_ * halves - 2 * first_mark)) / halves);
    return time_ + (turns < speed_ * longest_stride ? turns / speed_ : longest_stride);
}

}  // namespace turnery
