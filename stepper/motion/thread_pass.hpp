// A pass that is locked to the spindle. Whatever the speed, once the slide is in step the tool is where it would be had
// it left the move's start, at full speed, on an index pulse. So every pass falls in the same groove.
#pragma once

#include "motion/course.hpp"

namespace turnery {

/// A real spindle may run this many times faster in a pass than it did before it.
inline constexpr double spindle_leeway = 1.15;

/// What is left of a machine for a motion that may be played that much faster, with a share kept for following.
Machine with_room_to_follow(Machine machine);

/// The fastest spindle that such a machine can follow through a thread's move, and be in step before it meets the work.
double most_rpm_for(const Move& move, const Machine& machine);

struct ThreadPass {
    Course course;
    double turn_seconds = 0;
    double delay = 0;  // seconds from an index pulse to the start of the course
};

/// `path` starts with a thread's move.
ThreadPass thread_pass(Path path, const Machine& machine, const SlideState& start, double rpm);

/// How far in X (mm, with its sign) a tool is drawn out after the thread's moves from `first` on; 0 if it is not.
double pull_out_of(const Path& path, std::size_t first = 0);

/// How far a tip is from its groove, along Z, when the spindle has made so many turns from any index.
double groove_error(const Move& move, Point tip, double turns);

}  // namespace turnery
