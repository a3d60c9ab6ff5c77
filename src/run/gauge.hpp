// Where to measure a roughed bar, and what a measurement means for the finish cut.
#pragma once

#include "job/job.hpp"

namespace turnery {

/// The middle of the longest straight stretch that roughing leaves, a cylinder if there is one. Nothing if it cuts
/// none.
std::optional<Point> gauge_point(const Job& job);

/// How much larger (mm, on radius) the tool cuts than it should, if the bar measures `diameter` at the gauge point.
/// Throws UnsafeError if a finish cut that is corrected by that much would not pass the check.
double oversize_from(const Job& job, Diameter diameter);

}  // namespace turnery
