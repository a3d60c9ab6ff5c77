// Faces, roughs and finishes with a wedge-shaped tool: outside or in a bore, right-hand or left-hand.
#pragma once

#include "planner/pass_writer.hpp"
#include "planner/workpiece.hpp"

namespace turnery {

/// How an allowance comes off.
struct Skins {
    int passes = 1;
    double sliver = 0;  // mm that roughing may leave on top of it, where that saves a pass
};

/// As many equal passes as keep this tool's chip within the depth of cut.
Skins skins_for(const View& view, const Cutting& cutting);

class Turning {
public:
    Turning(Workpiece& work, const Tool& tool, const Cutting& cutting, PassWriter& writer);

    /// Down to the allowance. A tool whose leading edge runs ahead of its nose cannot face: it would take the whole
    /// corner at once. It does nothing, and the stepdowns take the end instead.
    void face();

    /// Steps down to the allowance. With `again`, the surface has been cut before, and only what stands well above
    /// the allowance is taken.
    void rough(double sliver, bool again);

    void finish(const Skins& skins);

private:
    [[nodiscard]] std::vector<Stretch> worth_cutting(const Skyline& course, const Skyline& air, double least) const;
    void cut_along(Pass::Kind kind, const Skyline& course, const Skyline& air, double gap);

    Workpiece& work_;
    View view_;
    const Cutting& cutting_;
    PassWriter& writer_;
    double wide_gap_;  // over raw stock; a bore has no room for more than cut_gap
    double over_;      // the height that is clear from the last cut to the next
};

}  // namespace turnery
