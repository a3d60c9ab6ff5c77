#include "guard.hpp"

#include <avr/io.h>

#include "clock.hpp"
#include "player.hpp"
#include "relays.hpp"
#include "tally.hpp"
#include "tape.hpp"

namespace turnery {
namespace guard {
namespace {

using protocol::Alarm;
using protocol::MotorStatus;

constexpr uint8_t settle_ms = 30;  // that a contact may bounce for

constexpr uint8_t filter_time = 900 / clock::us_per_count;

// Believes an input once it has been active for the filter's time, less any time that it was not. A spike from a
// motor's cable is far shorter, and a bouncing contact gets there.
struct Filter {
    uint8_t level;
    bool was_active;
    bool on;

    void sample(bool active, uint8_t elapsed) {
        if (active && was_active) level = elapsed < filter_time - level ? level + elapsed : filter_time;
        if (!active) level = elapsed < level ? level - elapsed : 0;
        was_active = active;
        on = level == filter_time || (on && level != 0);
    }
};

struct Limit {
    Filter contact;
    bool tripped;           // it raised the alarm that stands, though it may have bounced open since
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
uint8_t limit_pins;      // that count
uint8_t limits_at_rest;  // the levels of their pins
uint8_t emergency_stop_pin;
uint8_t emergency_stop_at_rest;
bool filtering;  // some input is not at rest, or was not a moment ago
uint8_t sampled_at;
Filter emergency;
Limit limits[protocol::motors];
Button hold;
Button start = {settle_ms, true, 0};  // a button that is stuck down at power-on starts nothing

void trip(uint8_t motor) {
    const bool was_playing = player::playing();
    raise(Alarm::limit);
    Limit& limit = limits[motor];
    limit.tripped = true;
    limit.barred = 0;
    if (was_playing && tally::has_moved(motor))
        limit.barred = tally::last_plus(motor) ? MotorStatus::barred_plus : MotorStatus::barred_minus;
}

}  // namespace

void begin() {
    PORTB |= pins::x_limit;
    PORTC |= pins::emergency_stop | pins::feed_hold | pins::cycle_start;
}

void configure(const protocol::Configure& settings, bool has_limits) {
    // The inputs have pull-ups, so a closed contact reads 0.
    limit_pins = has_limits ? relays::map().limit[0] | relays::map().limit[1] : 0;
    limits_at_rest = settings.limits_closed != 0 ? 0 : limit_pins;
    emergency_stop_pin = pins::emergency_stop;
    emergency_stop_at_rest = settings.emergency_stop_closed != 0 ? 0 : pins::emergency_stop;
}

void halt() {
    tape::stop();
    relays::set({0, 0});
    player::halt();
}

void raise(Alarm alarm) {
    halt();
    if (latched == Alarm::none || alarm == Alarm::emergency_stop) latched = alarm;
}

void watch() {
    const uint8_t pressed = (PINB & limit_pins) ^ limits_at_rest;
    const bool stopped = (PINC & emergency_stop_pin) != emergency_stop_at_rest;
    if (pressed == 0 && !stopped && !filtering) return;
    const uint8_t now = TCNT0;
    const uint8_t elapsed = now - sampled_at;
    sampled_at = now;
    emergency.sample(stopped, elapsed);
    if (emergency.on && latched != Alarm::emergency_stop) raise(Alarm::emergency_stop);
    filtering = stopped || pressed != 0 || emergency.level != 0;
    for (uint8_t motor = 0; motor < protocol::motors; ++motor) {
        Limit& limit = limits[motor];
        limit.contact.sample((pressed & relays::map().limit[motor]) != 0, elapsed);
        filtering = filtering || limit.contact.level != 0;
        if (limit.contact.on && !alarmed() && limit.overlooked_ms == 0) trip(motor);
    }
}

void count_millisecond() {
    hold.sample((PINC & pins::feed_hold) == 0);
    start.sample((PINC & pins::cycle_start) == 0);
    for (Limit& limit : limits) {
        if (limit.overlooked_ms == 0) continue;
        limit.overlooked_ms = limit.contact.on ? settle_ms : limit.overlooked_ms - 1;
        if (limit.overlooked_ms == 0) limit.barred = 0;
    }
}

void clear() {
    if (emergency.on || !alarmed()) return;
    latched = Alarm::none;
    for (Limit& limit : limits) {
        limit.overlooked_ms = limit.contact.on || limit.tripped ? settle_ms : 0;
        limit.tripped = false;
    }
}

bool alarmed() { return latched != Alarm::none; }
bool anything_on() { return relays::any_on() || player::playing(); }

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
        const Limit& limit = limits[motor];
        if (limit.contact.on || limit.tripped || limit.overlooked_ms != 0)
            status.motor[motor].flags |= MotorStatus::on_limit | limit.barred;
    }
}

}  // namespace guard
}  // namespace turnery
