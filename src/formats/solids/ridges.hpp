// Finds rows of like grooves by cutting a body along its axis. A thread is such a row, as a helix or drawn as rings.
#pragma once

#include "solids/envelope.hpp"

namespace turnery::solids {

/// Radii and Zs are mm.
struct Ridges {
    bool inside = false;
    Stretch stretch;  // of the grooves that have their full depth
    double pitch = 0;
    int starts = 0;    // none for rings, and less than none if it is left-handed
    double crest = 0;  // at the stretch's lowest Z
    double root = 0;
    double slope = 0;      // of both, for each mm of Z
    double angle = 0;      // degrees between the flanks
    bool regular = false;  // its flanks are alike, unlike a buttress or a hose barb, and a groove is as wide as a ridge

    [[nodiscard]] double rise_at(double z) const { return slope * (z - stretch.from); }

    /// The part of the lathe's plane that it fills, with its run-outs.
    [[nodiscard]] Bounds zone() const;
};

std::vector<Ridges> ridges_of(const Spun& spun, const Section& section);

}  // namespace turnery::solids
