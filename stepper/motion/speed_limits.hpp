// Look-ahead: how fast the motors let the tool go at each place on a course.
#pragma once

#include "motion/course.hpp"

namespace turnery {

/// Fills in each leg's top speed, acceleration and entry speed.
void limit_speeds(std::vector<Leg>& legs, const Machine& machine);

/// Parts the legs where take-ups begin and end.
std::vector<Block> blocks_for(const std::vector<Leg>& legs, const PerAxis<std::vector<TakeUp>>& take_ups);

/// The speed to hold in a block. `feed_share` is the feed override, 1 for none; below 1 it slows rapids too.
double wanted_speed(const Course& course, const Block& block, const Overrides& overrides);

/// For each block, the most at which it can be left and still slow in time for everything ahead.
std::vector<double> exit_speeds(const Course& course, const Overrides& overrides);

}  // namespace turnery
