// A DRO adapter whose scales are on simulated slides. It sends what the Arduino sketches send, at their rate.
#pragma once

#include <deque>
#include <string>

#include "motion/machine.hpp"

namespace turnery {

class SimulatedAdapter {
public:
    explicit SimulatedAdapter(const Scales& scales) : scales_(scales) {}

    double period = 1.0 / 24;  // seconds between readings
    double delay = 0;          // seconds from taking one to its arrival

    /// What has arrived by `now`, when the slides are truly at `place`. A slide with no scale reads 0.
    std::string send(double now, Point place);

private:
    Scales scales_;
    double due_ = 0;
    std::deque<std::pair<double, std::string>> on_the_way_;
};

}  // namespace turnery
