#include "clock.hpp"

#include <avr/io.h>

namespace turnery {
namespace clock {
namespace {

uint32_t time;

}  // namespace

void begin() { TCCR0B = _BV(CS01) | _BV(CS00); }

uint32_t now() { return time += static_cast<uint8_t>(TCNT0 - static_cast<uint8_t>(time)); }

}  // namespace clock
}  // namespace turnery
