// Where to measure a roughed bar, and what a measurement says of the tool that cut it.
#pragma once

#include "job/job.hpp"

namespace turnery {

/// The middle of the longest straight stretch that roughing leaves on a surface, a cylinder if there is one. Nothing if
/// it cuts none, or if another tool finishes that surface, as the measurement says nothing of that one.
std::optional<Point> gauge_point(const Job& job, Surface surface = Surface::outside);

/// A cylinder of the finished part, and the tool that cuts it last.
struct TurnedSize {
    Surface surface = Surface::outside;
    std::size_t segment = 0;
    Diameter diameter;
    Tool tool;
    std::size_t pass = 0;

    bool operator==(const TurnedSize&) const = default;
};

/// Those that a measurement could correct a tool by, so none that is drilled, threaded or left as the bar is. The
/// reference tool's come first.
std::vector<TurnedSize> turned_sizes(const Job& job);

struct Oversize {
    Tool tool;
    double radius = 0;  // mm further from the axis than it should
};

/// Throws UnsafeError if there is no gauge point, or the measurement is too far out to be believed.
Oversize oversize_from(const Job& job, Surface surface, Diameter measured);

}  // namespace turnery
