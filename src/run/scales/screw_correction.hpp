// Turns places that the tip is to reach into places that the motors must count to, on screws that are out.
#pragma once

#include "motion/axis.hpp"
#include "motion/screw_map.hpp"
#include "path/path.hpp"

namespace turnery {

/// Along one axis. Counts are mm in the tip's coordinates, and are true where it was touched off.
struct ScrewCorrection {
    ScrewMap map;
    std::optional<double> datum;  // the count at the map's place 0. Without it nothing is corrected
    double touched_off = 0;       // the count there

    [[nodiscard]] bool applies() const { return datum && !map.empty(); }
    [[nodiscard]] double true_place(double count) const;
    [[nodiscard]] double count_for(double place) const;

    /// Every count has been renamed by this much.
    void shift(double by);
};

struct CorrectedPath {
    Path path;
    std::vector<std::size_t> sources;  // for each move, the one that it is a piece of
};

/// The path that the motors must follow for the tip to follow this one.
CorrectedPath corrected(const Path& path, const PerAxis<ScrewCorrection>& screws);

}  // namespace turnery
