#include "sensor.hpp"

#include <avr/interrupt.h>
#include <avr/io.h>

#include "clock.hpp"
#include "pins.hpp"

namespace turnery {
namespace sensor {
namespace {

constexpr uint32_t longest_turn = 3000000 / clock::us_per_count;  // 20 rpm

struct Stamp {
    uint8_t time;
    uint8_t count;
};

volatile Stamp stamps[2];  // of the index, and of the pulses
Edge edges[2];
uint8_t per_turn;
uint32_t last_turn;
bool timing;  // the last index is recent enough to time a turn from
uint16_t pulses_at_index;
uint8_t pulses_in_turn;

bool take(uint8_t which) {
    Edge& edge = edges[which];
    if (stamps[which].count == static_cast<uint8_t>(edge.count)) return false;
    Stamp stamp;
    do {
        stamp.count = stamps[which].count;
        stamp.time = stamps[which].time;
    } while (stamp.count != stamps[which].count);
    const uint32_t now = clock::now();
    edge.time = now - static_cast<uint8_t>(now - stamp.time);
    edge.count += static_cast<uint8_t>(stamp.count - edge.count);
    return true;
}

}  // namespace

// These are in assembly to hold up the steps for as short a time as can be. An edge whose pin is already high again
// was a spike, or the pulse's other edge.
#define STAMP_AN_EDGE(port, bit, which)                                                       \
    asm volatile(                                                                             \
        "sbic %[pin], %[number]\n reti\n push r24\n in r24, %[timer]\n sts %[time], r24\n"    \
        "in r24, __SREG__\n push r24\n lds r24, %[count]\n inc r24\n sts %[count], r24\n"     \
        "pop r24\n out __SREG__, r24\n pop r24\n reti" ::[pin] "n"(_SFR_IO_ADDR(port)),       \
        [number] "n"(bit), [timer] "n"(_SFR_IO_ADDR(TCNT0)), [time] "i"(&stamps[which].time), \
        [count] "i"(&stamps[which].count))

ISR(INT1_vect, ISR_NAKED) { STAMP_AN_EDGE(PIND, 3, 0); }
ISR(PCINT0_vect, ISR_NAKED) { STAMP_AN_EDGE(PINB, 2, 1); }

void configure(bool index, uint8_t pulses_per_turn) {
    per_turn = index ? pulses_per_turn : 0;
    if (index) PORTD |= pins::spindle_index;
    if (per_turn != 0) PORTB |= pins::spindle_pulses;
    EICRA = _BV(ISC11);
    EIMSK = index ? _BV(INT1) : 0;
    PCMSK0 = pins::spindle_pulses;
    PCICR = per_turn != 0 ? _BV(PCIE0) : 0;
    timing = false;
    last_turn = 0;
}

void watch() {
    take(1);
    if (stamps[0].count == static_cast<uint8_t>(edges[0].count)) return;
    const uint32_t before = edges[0].time;
    take(0);
    last_turn = timing ? edges[0].time - before : 0;
    timing = true;
    const uint16_t pulses = edges[1].count - pulses_at_index;
    pulses_at_index = edges[1].count;
    pulses_in_turn = pulses < 0xFF ? pulses : 0xFF;
}

const Edge& index() { return edges[0]; }
const Edge& mark() { return edges[per_turn != 0 ? 1 : 0]; }
uint8_t marks_per_turn() { return per_turn != 0 ? per_turn : 1; }

uint32_t turn_time() {
    const uint32_t since = clock::now() - edges[0].time;
    if (since > longest_turn) timing = false;
    if (!timing || since > 2 * last_turn) last_turn = 0;
    return last_turn;
}

void report(protocol::More& more) {
    more.turns = edges[0].count;
    more.turn_us = turn_time() * clock::us_per_count;
    more.pulses_in_turn = pulses_in_turn;
}

}  // namespace sensor
}  // namespace turnery
