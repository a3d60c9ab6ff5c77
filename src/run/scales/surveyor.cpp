#include "run/scales/surveyor.hpp"

#include <algorithm>
#include <utility>

#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double shortest = 10;  // mm: over less, one count is a large share of what is measured
constexpr double spacing = 10;   // mm between the marks of a map, at the most
constexpr double top_speed = 5;  // mm/s
constexpr std::size_t readings_at_a_stop = 5;

}  // namespace

Surveyor::Surveyor(const SurveyPlan& plan, const Machine& machine, double start)
    : survey_{plan},
      start_(start),
      speed_(std::min(top_speed, machine.top_speed(plan.axis) / 2)),
      settling_(machine.scales.delay_seconds + 0.2),
      flicker_(2.5 / std::abs(machine.scales.counts_per_mm(plan.axis))) {
    const double longest = machine.slides[plan.axis].travel - SurveyPlan::run_up;
    if (!(std::abs(plan.distance) >= shortest && std::abs(plan.distance) <= longest))
        throw InputError(tr("measure {} over {} to {} mm, + or -", capital(plan.axis), shortest, longest));
    const int spans = plan.maps ? std::max(static_cast<int>(std::ceil(std::abs(plan.distance) / spacing)), 4) : 1;
    const double first = plan.reach() - plan.distance;
    for (int i = 0; i <= spans; ++i) stops_.push_back(first + plan.distance * i / spans);
    stops_.push_back(first);
}

void Surveyor::read(double now, double mm) {
    if (rested_at_ && now - *rested_at_ >= settling_) readings_.push_back(mm);
}

std::optional<Jog> Surveyor::next(double now, double counted) {
    const double here = counted - start_;
    if (std::exchange(started_, true)) {
        if (!rested_at_) rested_at_ = now;
        if (readings_.size() < readings_at_a_stop) return std::nullopt;
        const Survey::Stop stop{here, steady_reading()};
        rested_at_.reset();
        readings_.clear();
        if (++taken_ == stops_.size()) {
            survey_.back = stop;
            return std::nullopt;
        }
        survey_.out.push_back(stop);
    }
    return Jog{survey_.plan.axis, stops_[taken_] - here, speed_};
}

// The highest and the lowest may be noise.
double Surveyor::steady_reading() {
    std::sort(readings_.begin(), readings_.end());
    if (readings_[readings_.size() - 2] - readings_[1] > flicker_) {
        throw UnsafeError(
            tr("the {} scale does not read steadily with the slide at rest; stop the spindle, check the scale's cable, "
               "and measure again",
               capital(survey_.plan.axis)));
    }
    return readings_[readings_.size() / 2];
}

}  // namespace turnery
