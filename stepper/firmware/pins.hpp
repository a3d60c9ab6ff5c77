// The pin map: that of Grbl 1.1 on a CNC shield, with the unused Y pins put to work. Each value is a bit of its port.
#pragma once

#include <stdint.h>

namespace turnery {
namespace pins {

// Port D. In four-line form, a step pin is the line towards minus (left, in), and a direction pin the other.
constexpr uint8_t x_step = 1 << 2;          // D2
constexpr uint8_t spindle_sensor = 1 << 3;  // D3, an interrupt pin; reserved
constexpr uint8_t z_step = 1 << 4;          // D4
constexpr uint8_t x_direction = 1 << 5;     // D5
constexpr uint8_t spindle_on = 1 << 6;      // D6
constexpr uint8_t z_direction = 1 << 7;     // D7

// Port B
constexpr uint8_t enable = 1 << 0;           // D8
constexpr uint8_t x_limit = 1 << 1;          // D9
constexpr uint8_t spindle_pwm = 1 << 3;      // D11
constexpr uint8_t z_limit = 1 << 4;          // D12
constexpr uint8_t spindle_reverse = 1 << 5;  // D13

// Port C
constexpr uint8_t emergency_stop = 1 << 0;  // A0
constexpr uint8_t feed_hold = 1 << 1;       // A1
constexpr uint8_t cycle_start = 1 << 2;     // A2
constexpr uint8_t coolant = 1 << 3;         // A3
constexpr uint8_t part_done = 1 << 4;       // A4

constexpr uint8_t step_of(uint8_t motor) { return motor == 0 ? z_step : x_step; }
constexpr uint8_t direction_of(uint8_t motor) { return motor == 0 ? z_direction : x_direction; }
constexpr uint8_t limit_of(uint8_t motor) { return motor == 0 ? z_limit : x_limit; }

}  // namespace pins
}  // namespace turnery
