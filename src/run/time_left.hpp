// How far through its path a cut is, and how long the rest will take at a feed override.
#pragma once

#include "motion/machine.hpp"
#include "path/path.hpp"

namespace turnery {

class TimeLeft {
public:
    TimeLeft(const Path& path, const Machine& machine);

    /// With the tool that share of the way along a move.
    [[nodiscard]] double seconds(std::size_t move, double along, double feed_share) const;
    [[nodiscard]] double progress(std::size_t move, double along) const;

private:
    // The override changes a feed, only ever slows a rapid, and leaves a thread alone.
    struct Rest {
        double feeds = 0;
        double rapids = 0;
        double threads = 0;

        [[nodiscard]] double at(double share) const { return feeds / share + rapids / std::min(share, 1.0) + threads; }
    };
    std::vector<Rest> from_;  // the start of each move, and the end
};

}  // namespace turnery
