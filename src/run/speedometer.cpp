#include "run/speedometer.hpp"

#include <algorithm>
#include <utility>

namespace turnery {
namespace {

constexpr double span = 1;       // seconds: long beside the delays of a link
constexpr double stride = 0.1;   // seconds: enough steps that a slope is not measured as a staircase
constexpr double overdue = 0.5;  // seconds without a new place, after which the reading falls

}  // namespace

// A mark is made just as the tip is seen to have moved, so that neither the size of a step nor the time between
// reports adds to the error.
void Speedometer::note(double now, Point tip) {
    now_ = now;
    const bool moved = std::exchange(seen_, tip) != tip;
    if (marks_.empty()) return marks_.push_back({now - stride, tip, 0});
    const Mark last = marks_.back();
    if (!moved || now - last.time < stride) return;
    marks_.push_back({now, tip, last.travelled + distance(last.tip, tip)});
    while (marks_.size() > 3 && now - marks_[2].time >= span) marks_.pop_front();
}

double Speedometer::mm_per_second() const {
    if (marks_.size() < 3) return 0;
    const double until = std::max(marks_.back().time, now_ - overdue);
    return (marks_.back().travelled - marks_[1].travelled) / (until - marks_[1].time);
}

}  // namespace turnery
