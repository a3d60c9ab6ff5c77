#include "tape.hpp"

#include <avr/interrupt.h>
#include <avr/io.h>

#include "pins.hpp"

namespace turnery {
namespace tape {
namespace {

using pins::motor_pins;
static_assert((motor_pins & (pulse_of(0, false) | pulse_of(0, true) | pulse_of(1, false) | pulse_of(1, true))) == 0,
              "the meanings need bits of their own");

// Cycles into the tick. The other interrupts cannot hold this one up for longer.
constexpr uint8_t latest_start = 112;

// Cycles between the two flips, besides the waiting loop's three a turn.
constexpr uint8_t around_the_wait = 10;

volatile uint8_t flipped_back;
volatile uint8_t pulse_loops;
bool paused;
uint16_t top;  // of the timer
uint16_t wanted_top;

}  // namespace

uint8_t bytes[256];

// GPIOR1 is the tick, GPIOR2 the tick to stop at, and bit 0 of GPIOR0 is set for long pulses. Compiled from C++, this
// takes half as long again, and 50,000 steps a second are then out of reach. Writing to PIND flips pins.
ISR(TIMER1_COMPA_vect, ISR_NAKED) {
    asm volatile(
        R"(
        push r30
        in   r30, __SREG__
        push r30
        push r24
        in   r30, %[tick]
        in   r24, %[end]
        cp   r30, r24
        breq 4f
        push r31
        ldi  r31, 0
        subi r30, lo8(-(%[bytes]))
        sbci r31, hi8(-(%[bytes]))
        ld   r24, Z
        andi r24, %[pins]
        sbis %[flags], 0
        rjmp 2f
        breq 2f
    1:  lds  r30, %[count]      ; a long pulse begins and ends at one point of a tick, so a late start cannot shorten it
        cpi  r30, %[latest]
        brlo 1b
    2:  out  %[flip], r24
        in   r30, %[tick]
        inc  r30
        out  %[tick], r30
        pop  r31
        lds  r30, %[back]
        and  r24, r30
        breq 5f
        lds  r30, %[loops]
    3:  dec  r30
        brne 3b
        out  %[flip], r24
        rjmp 5f
    4:  ldi  r24, 0
        sts  %[enabled], r24
    5:  pop  r24
        pop  r30
        out  __SREG__, r30
        pop  r30
        reti
    )" ::[tick] "n"(_SFR_IO_ADDR(GPIOR1)),
        [end] "n"(_SFR_IO_ADDR(GPIOR2)), [flags] "n"(_SFR_IO_ADDR(GPIOR0)), [flip] "n"(_SFR_IO_ADDR(PIND)),
        [count] "n"(_SFR_MEM_ADDR(TCNT1L)), [enabled] "n"(_SFR_MEM_ADDR(TIMSK1)), [bytes] "i"(bytes),
        [back] "i"(&flipped_back), [loops] "i"(&pulse_loops), [pins] "n"(motor_pins), [latest] "n"(latest_start));
}

void configure(uint8_t short_lines, uint8_t cycles) {
    flipped_back = short_lines;
    pulse_loops = cycles > around_the_wait ? (cycles - around_the_wait + 2) / 3 : 1;
    GPIOR0 = short_lines == 0 ? 1 : 0;
    TCCR1A = 0;
    TCCR1B = _BV(WGM12) | _BV(CS10);
}

void start(uint8_t end) {
    GPIOR1 = 0;
    play_until(end);
    pause();
    OCR1A = top = wanted_top = protocol::tick_us * protocol::cycles_per_us - 1;
    TCNT1 = 0;
}

void play_until(uint8_t end) { GPIOR2 = end; }

void pause() {
    TIMSK1 = 0;
    paused = true;
}

void go_on() {
    if (!paused) return;
    paused = false;
    TIFR1 = _BV(OCF1A);
    TIMSK1 = _BV(OCIE1A);
}

void stop() {
    TIMSK1 = 0;
    paused = false;
}

bool running() { return paused || TIMSK1 != 0; }

void set_period(uint16_t cycles) { wanted_top = cycles - 1; }

// A top that the counter has already passed would make it run on for four milliseconds.
void keep_period() {
    constexpr uint8_t in_hand = 40;  // cycles
    if (top == wanted_top) return;
    const uint16_t latest = (top < wanted_top ? top : wanted_top) - in_hand;
    cli();
    if (TCNT1 < latest) OCR1A = top = wanted_top;
    sei();
}

uint8_t tick() { return GPIOR1; }

}  // namespace tape
}  // namespace turnery
