// Queues the host's runs of pulses, and writes them on the tape a little ahead of their time.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace player {

/// Until this is called, the motor pins float.
void configure(const protocol::Configure& settings);

/// False if there is no room.
bool add(const protocol::Run& run);

/// Lets it play up to the horizon, starting the clock from 0 if the frame says so. False if a run is out of time.
bool extend(const protocol::Steps& steps);

/// Stops at once, and empties the queues.
void halt();

/// Call often. False if the steps have run out short of the last horizon.
bool service();

bool playing();

void report(protocol::Status& status);

}  // namespace player
}  // namespace turnery
