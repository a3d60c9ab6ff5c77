// The second opinion: sweeps the insert along a path through the bar, and says whether the machine may move.
#pragma once

#include <optional>
#include <string>

#include "path/path.hpp"
#include "text/message.hpp"
#include "verifier/deviation.hpp"

namespace turnery {

/// Every part of a tool must stay this far (mm) from the jaws.
inline constexpr double chuck_clearance = 1;

struct Fault {
    enum class Kind {
        broken_path,
        gouge,
        allowance_cut,
        material_missed,
        thick_chip,
        rapid_in_stock,
        chuck,
        travel,
        spindle_stopped,
        holder,
        tailstock,
        thread
    };
    Kind kind = Kind::gouge;
    Phase phase = Phase::rough;
    double size = 0;  // mm
    Point place;
    std::string text;
    std::size_t line = 0;  // of a program
};

std::string_view name_of(Fault::Kind kind);

/// Throws UnsafeError with the reason and each fault.
[[noreturn]] void refuse(const std::string& reason, const std::vector<Fault>& faults);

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
    std::vector<Fault> faults;  // the worst of each kind in each phase

    [[nodiscard]] bool passed() const { return faults.empty(); }
    [[nodiscard]] const PhaseResult& after(Phase phase) const { return phase == Phase::rough ? rough : finish; }
};

CheckReport check_path(const Path& path, const Setup& setup, const Progress& progress = {});

}  // namespace turnery
