// Leaves a thread with no help from the host: X draws the tool out while Z slows to rest.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace pull_out {

/// Replaces the queued steps. `plan` must stay as it is until the player has stopped.
void begin(const protocol::Follow& plan);

/// Call on every turn of the main loop. It makes the steps a little ahead of their time.
void work();

}  // namespace pull_out
}  // namespace turnery
