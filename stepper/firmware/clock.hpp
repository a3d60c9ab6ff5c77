// Time, in counts of 4 µs.
#pragma once

#include <stdint.h>

namespace turnery {
namespace clock {

constexpr uint8_t us_per_count = 4;

void begin();

/// Call at least once a millisecond. The low byte is that of the timer, so an interrupt can stamp an event with that.
uint32_t now();

}  // namespace clock
}  // namespace turnery
