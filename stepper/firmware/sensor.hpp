// Times the spindle's index, and the pulses of its second sensor.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace sensor {

/// The last falling edge of a sensor.
struct Edge {
    uint32_t time;
    uint16_t count;
};

void configure(bool index, uint8_t pulses_per_turn);

/// Call on every turn of the main loop.
void watch();

const Edge& index();

/// The second sensor's pulses, or the index if there is no second.
const Edge& mark();
uint8_t marks_per_turn();

/// In the clock's counts; 0 if the spindle is not turning.
uint32_t turn_time();

void report(protocol::More& more);

}  // namespace sensor
}  // namespace turnery
