// Counts the pulses that the tape has really played, and follows each slide through its screw's slack.
#pragma once

#include "protocol.hpp"

namespace turnery {
namespace tally {

/// A change of slack makes the screw's place in it unknown.
void set_slack(uint8_t motor, uint16_t steps);
void set_flank(uint8_t motor, bool plus);

/// Counts these bytes of the tape, and wipes them.
void count(uint8_t first, uint8_t ticks);

void forget_moves();

/// Whether the motor has had a pulse since `forget_moves`, and which way its last one went.
bool has_moved(uint8_t motor);
bool last_plus(uint8_t motor);

void report(protocol::Status& status);

}  // namespace tally
}  // namespace turnery
