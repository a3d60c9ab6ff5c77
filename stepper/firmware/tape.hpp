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

/// Gets ready to play from tick 0, and to stop by itself before tick `end`. It is paused until `go_on`.
void start(uint8_t end);
void play_until(uint8_t end);
void pause();
void go_on();
void stop();

/// True also while it is paused.
bool running();

/// The cycles of a tick, from 256. Call `keep_period` often: the timer can only be changed early in a tick.
void set_period(uint16_t cycles);
void keep_period();

/// The first that has not been played.
uint8_t tick();

}  // namespace tape
}  // namespace turnery
