#include "tape.hpp"

#include <avr/interrupt.h>
#include <avr/io.h>
#include <util/delay_basic.h>

#include "pins.hpp"

namespace turnery {
namespace tape {
namespace {

constexpr uint8_t motor_pins = pins::z_step | pins::z_direction | pins::x_step | pins::x_direction;
static_assert((motor_pins & (pulse_of(0) | plus_of(0) | pulse_of(1) | plus_of(1))) == 0,
              "the meanings need bits of their own");

// Cycles into the tick. The serial line's interrupt cannot hold this one up for longer.
constexpr uint8_t latest_start = 104;

volatile uint8_t now;
volatile uint8_t end_tick;
uint8_t flipped_back;
uint8_t pulse_loops;  // of three cycles

}  // namespace

uint8_t bytes[256];

ISR(TIMER1_COMPA_vect) {
    const uint8_t played = now;
    if (played == end_tick) {
        TIMSK1 = 0;
        return;
    }
    now = played + 1;
    const uint8_t flips = bytes[played] & motor_pins;
    if (flips == 0) return;
    // A long pulse begins and ends at the same point of a tick, so that a late start cannot shorten it.
    while (flipped_back == 0 && TCNT1L < latest_start) {
    }
    PORTD ^= flips;
    _delay_loop_1(pulse_loops);
    PORTD ^= flips & flipped_back;
}

void configure(uint8_t short_lines, uint8_t cycles) {
    constexpr uint8_t around_the_wait = 2;  // cycles that the instructions on either side of it take, at least
    flipped_back = short_lines;
    pulse_loops = cycles > around_the_wait ? (cycles - around_the_wait + 2) / 3 : 1;
    TCCR1A = 0;
    TCCR1B = _BV(WGM12) | _BV(CS10);
    OCR1A = protocol::tick_us * protocol::cycles_per_us - 1;
}

void start(uint8_t end) {
    now = 0;
    play_until(end);
    TIFR1 = _BV(OCF1A);
    TIMSK1 = _BV(OCIE1A);
}

void play_until(uint8_t end) { end_tick = end; }
void stop() { TIMSK1 = 0; }
bool running() { return TIMSK1 != 0; }

uint8_t tick() { return now; }

}  // namespace tape
}  // namespace turnery
