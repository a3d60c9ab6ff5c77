// Watches the switches, and latches alarms. It needs nothing from the host to stop the machine.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace guard {

/// Switches count only once `configure` has said how they are wired.
void begin();
void configure(const protocol::Configure& settings, bool has_limits);

/// Call on every turn of the main loop, and once a millisecond.
void watch();
void count_millisecond();

/// Stops the motors and turns every output off.
void halt();

/// Halts, and stays halted until cleared. The first cause is the one that is kept.
void raise(protocol::Alarm alarm);

/// Does nothing while the emergency stop is pressed. A limit switch that is pressed is then overlooked until it
/// is released, so that the slide can be jogged off it.
void clear();

bool alarmed();
bool anything_on();

/// False for a run that would drive a slide further into the switch that it has tripped.
bool allows(const protocol::Run& run);

void report(protocol::Status& status);

}  // namespace guard
}  // namespace turnery
