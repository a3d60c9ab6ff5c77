// The second opinion: sweeps the insert along a path through the bar, and says whether the machine may move.
#pragma once

#include <optional>
#include <string>

#include "path/path.hpp"
#include "text/message.hpp"
#include "verifier/deviation.hpp"
#include "verifier/fault.hpp"

namespace turnery {

/// Every part of a tool must stay this far (mm) from the jaws.
inline constexpr double chuck_clearance = 1;

/// The bar after one phase.
struct PhaseResult {
    Peak gouge;
    Peak thickest_chip;
    std::vector<Leftover> leftovers;  // over the allowance and its leeway after roughing; over nothing after finishing
    std::vector<Polygon> bar;
    std::vector<Side> surface;
};

struct CheckReport {
    PhaseResult rough;
    PhaseResult finish;
    std::vector<Fault> faults;  // the worst of each kind
    std::vector<std::string> warnings;

    [[nodiscard]] bool passed() const { return faults.empty(); }
    [[nodiscard]] const PhaseResult& after(Phase phase) const { return phase == Phase::rough ? rough : finish; }
};

CheckReport check_path(const Path& path, const Setup& setup, const Progress& progress = {});

}  // namespace turnery
