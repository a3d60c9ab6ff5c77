#include "controllers/grbl_overrides.hpp"

#include <cmath>

namespace turnery {
namespace {

constexpr char feed_100 = '\x90';
constexpr char feed_up_10 = '\x91';
constexpr char feed_down_10 = '\x92';
constexpr char feed_up_1 = '\x93';
constexpr char feed_down_1 = '\x94';
constexpr char rapids_100 = '\x95';
constexpr char rapids_50 = '\x96';
constexpr char rapids_25 = '\x97';
constexpr char spindle_100 = '\x99';

}  // namespace

void GrblOverrides::want(double feed_share) { wanted_percent_ = static_cast<int>(std::lround(100 * feed_share)); }

void GrblOverrides::adjust(GrblLink& link) {
    if (reached()) return;
    if (percent_) {
        const int gap = wanted_percent_ - *percent_;
        const int step = std::abs(gap) >= 10 ? 10 : 1;
        link.send_now(gap > 0 ? (step == 10 ? feed_up_10 : feed_up_1) : (step == 10 ? feed_down_10 : feed_down_1));
        *percent_ += gap > 0 ? step : -step;
    } else {
        link.send_now(feed_100);
        link.send_now(spindle_100);
        percent_ = 100;
    }
    link.send_now(wanted_percent_ >= 100 ? rapids_100 : wanted_percent_ >= 50 ? rapids_50 : rapids_25);
}

}  // namespace turnery
