// Writes pulses to a log as they come: CSV for scripts, VCD for sigrok and GTKWave.
#pragma once

#include <memory>
#include <ostream>

#include "motion/machine.hpp"

namespace turnery {

class PulseLog {
public:
    virtual ~PulseLog() = default;

    /// Pulses come in time order.
    virtual void add(const Pulse& pulse) = 0;
    virtual void finish() = 0;
};

/// `tip` and `last_moves` are the state before the first pulse. The stream must outlive the log.
std::unique_ptr<PulseLog> csv_log(std::ostream& out, Point tip, PerAxis<Direction> last_moves, Signals::Form form);
std::unique_ptr<PulseLog> vcd_log(std::ostream& out, const Signals& signals, PerAxis<Direction> last_moves);

}  // namespace turnery
