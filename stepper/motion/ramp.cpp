#include "motion/ramp.hpp"

#include <algorithm>
#include <cmath>

namespace turnery {

double Ramp::speed_at(double along) const {
    if (first_speed == last_speed || along >= length) return last_speed;
    const double share = along / length;
    return std::sqrt(first_speed * first_speed * (1 - share) + last_speed * last_speed * share);
}

double Ramp::seconds_to(double along) const { return along > 0 ? 2 * along / (first_speed + speed_at(along)) : 0; }

double Ramp::length_in(double time) const {
    if (time <= 0 || time >= seconds()) return time <= 0 ? 0 : length;
    return time * (first_speed + (last_speed - first_speed) * time / seconds() / 2);
}

std::array<Ramp, 3> ramps_over(double length, double speed, double wanted, double exit, double acceleration) {
    const auto distance = [&](double from, double to) { return std::abs(from * from - to * to) / (2 * acceleration); };
    const double reach = 2 * acceleration * length;
    const double last = std::min({exit, wanted, std::sqrt(speed * speed + reach)});
    if (speed > last && distance(speed, last) >= length) {
        constexpr double rounding = 1e-12;  // mm
        const bool in_time = distance(speed, last) <= length + rounding;
        const double reached = in_time ? last : std::sqrt(speed * speed - reach);
        return {Ramp{length, speed, reached}, Ramp{0, reached, reached}, Ramp{0, reached, reached}};
    }
    const double peak = std::max(last, std::min(wanted, std::sqrt((speed * speed + last * last + reach) / 2)));
    const double first = std::min(distance(speed, peak), length);
    const double third = std::min(distance(peak, last), length - first);
    return {Ramp{first, speed, peak}, Ramp{peak > 0 ? length - first - third : 0, peak, peak}, Ramp{third, peak, last}};
}

}  // namespace turnery
