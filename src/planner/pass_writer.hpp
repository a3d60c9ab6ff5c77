// Turns cuts, given as paths of the nose centre, into a Path: leads in, lifts clear, and travels between them.
#pragma once

#include "planner/envelope.hpp"
#include "profiles/path.hpp"

namespace turnery {

/// Throws InputError past the limit on passes.
void require_few_passes(std::size_t passes);

/// How to get to a cut without touching anything.
struct Approach {
    double over = 0;  // a height of the nose centre at which it is clear between the last cut and this one
    Point lead_in;    // from the start of the cut back to a clear place, from which it is clear straight outwards
};

class PassWriter {
public:
    /// The path starts with the tip at `safe_point`.
    PassWriter(const Tool& tool, Point safe_point, Spindle spindle);

    /// Adds one pass. Throws InputError past the limit on passes.
    void cut(Pass pass, Feed feed, const Approach& approach, std::span<const Curve> curves, Point lift);

    /// Returns to the safe point.
    void withdraw();

    [[nodiscard]] const Path& path() const { return path_; }

private:
    [[nodiscard]] Point at() const { return path_.end() + tip_to_centre_; }
    void travel(Point to, double over);
    void add(const Curve& centre_path, std::optional<Feed> feed);

    Point tip_to_centre_;
    Spindle spindle_;
    Path path_;
};

}  // namespace turnery
