// Turns cuts, given as paths of the nose centre in a tool's mirror, into a Path: leads in, lifts clear, travels
// between them, and goes to the change point for another tool.
#pragma once

#include "path/path.hpp"
#include "planner/envelope.hpp"

namespace turnery {

/// Distances (mm) that every operation keeps.
inline constexpr double raw_gap = 1;    // over the bar as it came, which may run out
inline constexpr double cut_gap = 0.3;  // over a surface that this job has cut
inline constexpr double lead_in = 0.5;  // fed through air ahead of an open end

/// Throws InputError past the limit on passes.
void require_few_passes(std::size_t passes);

/// How to get to a cut without touching anything.
struct Approach {
    double over = 0;  // a height of the nose centre at which it is clear between the last cut and this one
    Point lead_in;    // from the start of the cut back to a clear place, from which it is clear straight outwards
};

class PassWriter {
public:
    /// The tip starts at `home`, and returns there for each new tool and phase.
    explicit PassWriter(Point home) : path_{home} {}

    /// What follows is cut with this tool. `pass` gives the phase, tool number and operation; `clear` is a height of
    /// the nose centre at which it can leave the work.
    void begin(const Tool& tool, const Pass& pass, const Spindle& spindle, double clear);

    /// Adds one pass. Throws InputError past the limit on passes.
    void cut(Pass::Kind kind, Feed feed, const Approach& approach, std::span<const Curve> curves, Point lift);

    /// Returns home.
    const Path& finish();

private:
    [[nodiscard]] Point at() const { return tool_.mirrored(path_.end()) + tool_.tip_to_centre(); }
    void go_home();
    void travel(Point to, double over);
    void add(const Curve& centre_path, std::optional<Feed> feed);

    struct Next {
        Tool tool;
        Pass pass;
        Spindle spindle;
        double clear;
    };
    std::optional<Next> next_;  // is taken up at its first cut, so that an operation with nothing to do changes no tool

    Tool tool_;
    Pass pass_;
    Spindle spindle_;
    double clear_ = 0;
    Path path_;
};

}  // namespace turnery
