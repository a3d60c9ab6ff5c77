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

// Pulses are added up for as long as they go one way.
template <uint8_t index>
inline __attribute__((always_inline)) void note(uint8_t byte, uint8_t& pulses) {
    if ((byte & tape::pulse_of(index)) == 0) return;
    if (((byte & tape::plus_of(index)) != 0) != motors[index].plus) {
        add(motors[index], pulses);
        motors[index].plus = !motors[index].plus;
        pulses = 0;
    }
    ++pulses;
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
    uint8_t z = 0;
    uint8_t x = 0;
    for (; ticks != 0; --ticks, ++first) {
        const uint8_t byte = tape::bytes[first];
        if (byte == 0) continue;
        tape::bytes[first] = 0;
        note<0>(byte, z);
        note<1>(byte, x);
    }
    add(motors[0], z);
    add(motors[1], x);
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
