// The next four milliseconds of pin changes, a byte for each tick, and the timer's interrupt that plays them.
// The interrupt does nothing else, so that it leaves time for the rest at the highest pulse rates.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace tape {

/// A byte holds the motor pins of port D that are to flip, and in its other bits what that means.
constexpr uint8_t pulse_of(uint8_t motor, bool plus) { return 1 << (motor == 0 ? (plus ? 1 : 0) : (plus ? 6 : 3)); }

/// Here a tick is known by its low byte alone.
extern uint8_t bytes[256];

/// `short_lines` flip back after `cycles`, within the tick. With none, each pulse's end is on the tape too.
void configure(uint8_t short_lines, uint8_t cycles);

/// Plays from tick 0, or on from where it is, and stops by itself before tick `end`.
void start(uint8_t end);
void play_until(uint8_t end);
void stop();

bool running();

/// The first that has not been played.
uint8_t tick();

}  // namespace tape
}  // namespace turnery
