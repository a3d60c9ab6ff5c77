// The parts that are measured: the samples, and some that are made here.
#pragma once

#include <string>
#include <vector>

#include "job/job.hpp"

namespace turnery::test {

/// The names of the part files in data/parts, without their ending.
std::vector<std::string> sample_names();
Part sample(const std::string& name);

/// Shapes that the samples lack, each named: short and wide, long and shallow, many steps, and two hollows.
std::vector<Part> generated_parts();

/// The radius (mm) of a smooth outline 200 mm long with five hollows, `share` of the way along it. It fits a 30 mm bar.
inline constexpr double wave_length = 200;
double wave_radius(double share);

/// That outline in `count` cones.
Part wave(int count);

/// A rising row of `count` cones 0.15 mm long, with a corner between each two that no simplifying can drop.
Part ridges(int count);

/// The same with arcs, bulging and hollow by turns.
Part beads(int count);

/// Plans and checks. Throws UnsafeError if the check fails, since the time of a refused job says nothing.
Job proven_job(const Part& part);

}  // namespace turnery::test
