#include "motion/machine.hpp"

#include <algorithm>

namespace turnery {

Steps Slide::nearest_step(double mm) const {
    constexpr double rounding = 1e-8;  // steps: an exact half stays one, however it was worked out
    return static_cast<Steps>(std::floor(mm / step() + 0.5 + rounding));
}

double Machine::top_speed(Axis axis) const {
    const double shortest_period = 2 * signals.pulse_width_us * 1e-6;
    return std::min(slides[axis].max_speed, slides[axis].step() / shortest_period);
}

Point Machine::place_of(PerAxis<Steps> steps) const {
    return {static_cast<double>(steps.z) * slides.z.step(), static_cast<double>(steps.x) * slides.x.step()};
}

PerAxis<Steps> Machine::nearest_steps(Point place) const {
    return {slides.z.nearest_step(place.z), slides.x.nearest_step(place.x)};
}

}  // namespace turnery
