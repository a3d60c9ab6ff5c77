#include "tally.hpp"

#include "tape.hpp"

namespace turnery {
namespace tally {
namespace {

struct Motor {
    bool plus;
    bool moved;
    uint16_t slack;
    uint32_t pulses;
    int32_t screw;
    int32_t slide;
    int32_t other_slide;  // where it would be had the screw started on the other flank; equal once that is known
};

Motor motors[protocol::motors];

int32_t dragged(int32_t slide, const Motor& motor) {
    if (slide > motor.screw) return motor.screw;
    return slide < motor.screw - motor.slack ? motor.screw - motor.slack : slide;
}

__attribute__((noinline)) void add(Motor& motor, uint8_t pulses) {
    if (pulses == 0) return;
    motor.moved = true;
    motor.pulses += pulses;
    motor.screw += motor.plus ? pulses : -pulses;
    motor.slide = dragged(motor.slide, motor);
    motor.other_slide = dragged(motor.other_slide, motor);
}

// With one reversal at most, the pulses that go the way of the last one came first.
void add(Motor& motor, uint8_t minus, uint8_t plus) {
    add(motor, motor.plus ? plus : minus);
    if ((motor.plus ? minus : plus) == 0) return;
    motor.plus = !motor.plus;
    add(motor, motor.plus ? plus : minus);
}

}  // namespace

void set_slack(uint8_t motor, uint16_t steps) {
    Motor& state = motors[motor];
    if (state.slack == steps) return;
    state.slack = steps;
    state.screw = state.slide;
    state.other_slide = state.slide - steps;
}

void set_flank(uint8_t motor, bool plus) {
    Motor& state = motors[motor];
    state.plus = plus;
    state.screw = state.slide + (plus ? state.slack : 0);
    state.other_slide = state.slide;
}

void count(uint8_t first, uint8_t ticks) {
    uint8_t left = 0;
    uint8_t right = 0;
    uint8_t in = 0;
    uint8_t out = 0;
    const auto take = [&](uint8_t * &place) __attribute__((always_inline)) {
        const uint8_t byte = *place;
        *place++ = 0;
        if ((byte & tape::pulse_of(0, false)) != 0) ++left;
        if ((byte & tape::pulse_of(0, true)) != 0) ++right;
        if ((byte & tape::pulse_of(1, false)) != 0) ++in;
        if ((byte & tape::pulse_of(1, true)) != 0) ++out;
    };
    // In straight pieces of the tape, and four at a time: at the highest rates, every cycle of this counts.
    while (ticks != 0) {
        uint8_t piece = first + ticks > 256 ? 256 - first : ticks;
        uint8_t* place = &tape::bytes[first];
        first += piece;
        ticks -= piece;
        for (; piece >= 4; piece -= 4) {
            take(place);
            take(place);
            take(place);
            take(place);
        }
        for (; piece != 0; --piece) take(place);
    }
    add(motors[0], left, right);
    add(motors[1], in, out);
}

void forget_moves() { motors[0].moved = motors[1].moved = false; }
bool has_moved(uint8_t motor) { return motors[motor].moved; }
bool last_plus(uint8_t motor) { return motors[motor].plus; }

void report(protocol::Status& status) {
    for (uint8_t index = 0; index < protocol::motors; ++index) {
        const Motor& motor = motors[index];
        protocol::MotorStatus& told = status.motor[index];
        told.flags = (motor.slide == motor.other_slide ? protocol::MotorStatus::slack_known : 0) |
                     (motor.plus ? protocol::MotorStatus::last_plus : 0);
        told.pulses = motor.pulses;
        told.screw = motor.screw;
        told.slide = motor.slide;
    }
}

}  // namespace tally
}  // namespace turnery
