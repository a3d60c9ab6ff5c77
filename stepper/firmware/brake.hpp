// Slows the tape, and so both motors along their path, when the steps run low or a hold is asked for.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace brake {

/// A motion begins, at the full rate.
void release();

/// The ticks that it takes to stop from the full rate: a motor's top speed in the queued steps, over its acceleration.
void set_distance(uint16_t ticks);

/// The most by which the rate may change in a millisecond if the motion itself needs no acceleration.
uint16_t most_change();

/// Call once a millisecond.
void work(int16_t ticks_in_hand, bool held);

/// As a share of protocol::full_rate; 0 at rest.
uint16_t rate();

}  // namespace brake
}  // namespace turnery
