#include "controllers/spindle_gauge.hpp"

#include <algorithm>
#include <numeric>
#include <utility>

namespace turnery {
namespace {

constexpr std::size_t turns_kept = 4;
constexpr double steady_within = 0.065;  // of the mean: a belt may wander by 5 %

}  // namespace

void SpindleGauge::take(const protocol::More& more) {
    if (more.turn_us == 0) rpms_.clear();
    if (std::exchange(turns_, more.turns) == more.turns || more.turn_us == 0) return;
    rpms_.push_back(60e6 / more.turn_us);
    if (rpms_.size() > turns_kept) rpms_.pop_front();
}

SpindleReading SpindleGauge::reading() const {
    if (rpms_.empty()) return {};
    const double mean = std::accumulate(rpms_.begin(), rpms_.end(), 0.0) / static_cast<double>(rpms_.size());
    const bool steady = std::all_of(rpms_.begin(), rpms_.end(),
                                    [&](double rpm) { return std::abs(rpm - mean) <= steady_within * mean; });
    return {steady ? mean : rpms_.back(), steady && rpms_.size() == turns_kept};
}

}  // namespace turnery
