// What sets the pace of a motion: nothing, the brake, the spindle, or the way out of a thread.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace motion {

/// Takes a frame of steps, after its runs have been queued. False if it makes no sense.
bool extend(const protocol::Steps& steps, bool with_brake);

/// For the next motion that starts on the index.
void plan(const protocol::Follow& follow);

void hold(bool held);

/// Gives up the rest of a motion that is held. False if it is not at rest.
bool drop();

/// The host's steps are then no longer wanted.
bool pulling_out();

/// Call on every turn of the main loop, and once a millisecond.
void work();
void count_millisecond(uint16_t silent_ms);

void report(protocol::More& more);

}  // namespace motion
}  // namespace turnery
