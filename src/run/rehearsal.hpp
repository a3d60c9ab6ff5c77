// Cuts a job on the simulated lathe as fast as it can, and measures what the pulses made.
#pragma once

#include "run/cut.hpp"
#include "run/simulated_drive.hpp"
#include "verifier/measure.hpp"

namespace turnery {

struct RunResult {
    Machine machine;
    Phases phases;
    bool simulated = true;
    bool compensated = true;
    PerAxis<Steps> pulses;
    double seconds = 0;
    std::optional<PerAxis<PathError>> path_error;
    std::vector<SegmentError> segments;  // of the shape that the pulses cut
};

/// Leaves on the bar what the passes before this cut would have left.
void cut_earlier_passes(CutBar& bar, const Cut& cut);

/// The bar against the drawing, as far as this cut takes it.
std::vector<SegmentError> measure_cut(const CutBar& bar, const Cut& cut);

RunResult rehearse(const Cut& cut, const Machine& machine, bool compensate = true, const PulseWatcher& watcher = {},
                   const Progress& progress = {});

}  // namespace turnery
