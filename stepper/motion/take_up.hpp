// Fits backlash take-up into the path between a slide's last step one way and its first step the other.
#pragma once

#include "motion/course.hpp"

namespace turnery {

/// One take-up for each reversal of the axis. The legs must have their steps and speed limits.
///
/// Each comes as late as it can, so that the screw holds the slide against the cutting force for as long as it can.
/// If the gap between the two steps is short, the path slows until the take-up fits, but never stops.
std::vector<TakeUp> take_ups_for(const std::vector<Leg>& legs, Axis axis, const Machine& machine, Backlash backlash);

}  // namespace turnery
