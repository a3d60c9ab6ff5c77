// How far a part stands out for its thickness.
#pragma once

#include "part/setup.hpp"

namespace turnery {

/// In diameters. Held by one end, a longer rod bends and chatters.
inline constexpr double longest_overhang = 6;

/// The overhang, in diameters, of a plain rod that would bend as much as the part does under a cut at `start`. It is
/// as drawn, but for any support.
double slenderness(const Setup& setup, double start, const std::optional<Support>& support);

/// The most in any stretch of its finish cut.
double slenderness(const Setup& setup);

}  // namespace turnery
