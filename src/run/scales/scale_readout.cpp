#include "run/scales/scale_readout.hpp"

#include <algorithm>
#include <cmath>

namespace turnery {
namespace {

constexpr std::size_t kept = 3;          // the middle one of three is never a lone damaged count
constexpr double restart_seconds = 0.4;  // an Arduino is silent for longer when it restarts
constexpr double restart_jump = 0.5;     // mm

}  // namespace

void ScaleReadout::read(double now, double mm) {
    if (zero_ && now - heard_ > restart_seconds && std::abs(mm - steady_reading()) > restart_jump) forget();
    heard_ = now;
    last_readings_.push_back(mm);
    if (last_readings_.size() > kept) last_readings_.pop_front();
}

void ScaleReadout::count(double tip, bool still) {
    if (!wants_zero_ || !still || last_readings_.size() < kept) return;
    zero_ = tip - steady_reading();
    wants_zero_ = false;
}

void ScaleReadout::zero_again() {
    zero_.reset();
    wants_zero_ = true;
}

void ScaleReadout::shift(double by) {
    if (zero_) *zero_ += by;
}

void ScaleReadout::forget() {
    zero_.reset();
    last_readings_.clear();
}

std::optional<double> ScaleReadout::tip() const {
    return zero_ ? std::optional(*zero_ + steady_reading()) : std::nullopt;
}

double ScaleReadout::steady_reading() const {
    const auto [low, high] = std::minmax(last_readings_[0], last_readings_[1]);
    return std::clamp(last_readings_[2], low, high);
}

}  // namespace turnery
