// Names the threads of a model, and gives each a plain row of the size that it is cut from.
#pragma once

#include "part/thread_match.hpp"
#include "solids/ridges.hpp"
#include "solids/rows.hpp"

namespace turnery::solids {

struct ModelledThread {
    Ridges ridges;
    Stretch stretch;                   // of its row
    Diameter crest;                    // as modelled; on a taper, at the end that it is entered by
    std::vector<ThreadMatch> matches;  // it is cut only if there is just one
    std::vector<ThreadMatch> nearly;   // those that have its pitch and its diameter, whatever their form
    double chamfer = 0;                // that leads into a taper, whose row must start at the very end
    bool has_row = false;  // its stretch becomes one plain row, as that of a helix does even if it is not cut

    [[nodiscard]] bool is_cut() const { return has_row && matches.size() == 1; }

    /// Whether it is cut on a taper that is entered from the chuck's end.
    [[nodiscard]] bool is_a_far_taper(bool free_end_is_high) const;
};

/// The helices, and the rings that may stand for one.
std::vector<ModelledThread> threads_of(const Spun& spun, const Section& section);

/// Those that are not rings.
std::vector<Ridges> helices_among(const std::vector<ModelledThread>& threads);

/// With one span, at its crest, for each thread that has a row.
Section with_crests(Section section, const std::vector<ModelledThread>& threads);

/// The same at its root: what a tool must be able to reach.
Section with_roots(Section section, const std::vector<ModelledThread>& threads);

/// `rows` are those of the section with crests, from its free end. `whole` is that section's extent.
void name_threads(Rows& rows, const std::vector<ModelledThread>& threads, Stretch whole, bool free_end_is_high);

}  // namespace turnery::solids
