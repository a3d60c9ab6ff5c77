// Ties the tape to the spindle: it starts on an index, and the tick is then trimmed so that a turn is so many ticks.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace follower {

/// The tape must be paused at tick 0.
void begin(float ticks_per_turn);

/// Call once a millisecond. False if the spindle has stalled or raced, or its pulses are not as they should be.
bool work();

/// Whether the index has come, and the tape is running.
bool under_way();

/// The most ticks that the tape has been from the spindle, once it had had time to fall into step.
uint16_t worst_lag();

}  // namespace follower
}  // namespace turnery
