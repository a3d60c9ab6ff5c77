#include "guard.hpp"

#include <avr/interrupt.h>
#include <avr/io.h>

#include "pins.hpp"
#include "player.hpp"
#include "tally.hpp"
#include "tape.hpp"

namespace turnery {
namespace guard {
namespace {

using protocol::Alarm;
using protocol::MotorStatus;

constexpr uint8_t settle_ms = 30;  // that a contact may bounce for

constexpr uint8_t limit_pins = pins::z_limit | pins::x_limit;

struct Limit {
    uint8_t overlooked_ms;  // not 0 while it is overlooked; counts down once it is released
    uint8_t barred;         // MotorStatus flags
};

// A press counts once the button has been down for a third of the settling time, and then not until it has been up.
struct Button {
    uint8_t down_ms;
    bool counted;
    uint8_t presses;

    void sample(bool down) {
        if (down && down_ms < settle_ms) ++down_ms;
        if (!down && down_ms > 0) --down_ms;
        if (down_ms == 0) counted = false;
        if (down_ms < settle_ms / 3 || counted) return;
        counted = true;
        ++presses;
    }
};

Alarm latched;
bool configured;
uint8_t limits_at_rest;  // the levels of their pins
uint8_t emergency_stop_at_rest;
uint8_t outputs_on;
Limit limits[protocol::motors];
Button hold;
Button start = {settle_ms, true, 0};  // a button that is stuck down at power-on starts nothing

bool on_limit(uint8_t motor) { return configured && ((PINB ^ limits_at_rest) & pins::limit_of(motor)) != 0; }
bool emergency() { return configured && (PINC & pins::emergency_stop) != emergency_stop_at_rest; }

void set_pin(volatile uint8_t& port, uint8_t pin, bool high) {
    cli();  // the timer's interrupt writes port D too
    port = high ? port | pin : port & ~pin;
    sei();
}

}  // namespace

void begin() {
    DDRD |= pins::spindle_on;
    DDRB |= pins::spindle_pwm | pins::spindle_reverse;
    DDRC |= pins::coolant | pins::part_done;
    PORTB |= pins::x_limit | pins::z_limit;
    PORTC |= pins::emergency_stop | pins::feed_hold | pins::cycle_start;
    TCCR2A = _BV(WGM21) | _BV(WGM20);  // fast PWM at 977 Hz, not yet on its pin
    TCCR2B = _BV(CS22);
}

void configure(const protocol::Configure& settings) {
    // The inputs have pull-ups, so a closed contact reads 0.
    limits_at_rest = settings.limits_closed != 0 ? 0 : limit_pins;
    emergency_stop_at_rest = settings.emergency_stop_closed != 0 ? 0 : pins::emergency_stop;
    configured = true;
}

void set_outputs(const protocol::Outputs& outputs) {
    const bool spindle = (outputs.flags & protocol::Outputs::spindle) != 0;
    if (spindle) set_pin(PORTB, pins::spindle_reverse, (outputs.flags & protocol::Outputs::reverse) != 0);
    if (spindle) OCR2A = outputs.duty;
    TCCR2A = _BV(WGM21) | _BV(WGM20) | (spindle && outputs.duty != 0 ? _BV(COM2A1) : 0);
    set_pin(PORTD, pins::spindle_on, spindle);
    set_pin(PORTC, pins::coolant, (outputs.flags & protocol::Outputs::coolant) != 0);
    set_pin(PORTC, pins::part_done, (outputs.flags & protocol::Outputs::part_done) != 0);
    outputs_on = outputs.flags & (protocol::Outputs::spindle | protocol::Outputs::coolant);
}

void halt() {
    tape::stop();
    set_outputs({0, 0});
    player::halt();
}

void raise(Alarm alarm) {
    halt();
    if (latched == Alarm::none || alarm == Alarm::emergency_stop) latched = alarm;
}

void watch() {
    if ((PINB & limit_pins) == limits_at_rest && (PINC & pins::emergency_stop) == emergency_stop_at_rest) return;
    if (emergency() && latched != Alarm::emergency_stop) raise(Alarm::emergency_stop);
    for (uint8_t motor = 0; motor < protocol::motors; ++motor) {
        if (alarmed() || limits[motor].overlooked_ms != 0 || !on_limit(motor)) continue;
        const bool was_playing = player::playing();
        raise(Alarm::limit);
        limits[motor].barred = 0;
        if (!was_playing || !tally::has_moved(motor)) continue;
        limits[motor].barred = tally::last_plus(motor) ? MotorStatus::barred_plus : MotorStatus::barred_minus;
    }
}

void count_millisecond() {
    hold.sample((PINC & pins::feed_hold) == 0);
    start.sample((PINC & pins::cycle_start) == 0);
    for (uint8_t motor = 0; motor < protocol::motors; ++motor) {
        Limit& limit = limits[motor];
        if (limit.overlooked_ms == 0) continue;
        limit.overlooked_ms = on_limit(motor) ? settle_ms : limit.overlooked_ms - 1;
        if (limit.overlooked_ms == 0) limit.barred = 0;
    }
}

void clear() {
    if (emergency() || !alarmed()) return;
    latched = Alarm::none;
    for (uint8_t motor = 0; motor < protocol::motors; ++motor)
        limits[motor].overlooked_ms = on_limit(motor) ? settle_ms : 0;
}

bool alarmed() { return latched != Alarm::none; }
bool anything_on() { return outputs_on != 0 || player::playing(); }

bool allows(const protocol::Run& run) {
    const Limit& limit = limits[run.flags & protocol::Run::motor_x];
    const uint8_t way = (run.flags & protocol::Run::plus) != 0 ? MotorStatus::barred_plus : MotorStatus::barred_minus;
    return limit.overlooked_ms == 0 || limit.barred != way;
}

void report(protocol::Status& status) {
    status.alarm = latched;
    status.hold_presses = hold.presses;
    status.start_presses = start.presses;
    for (uint8_t motor = 0; motor < protocol::motors; ++motor) {
        if (on_limit(motor) || limits[motor].overlooked_ms != 0)
            status.motor[motor].flags |= MotorStatus::on_limit | limits[motor].barred;
    }
}

}  // namespace guard
}  // namespace turnery
