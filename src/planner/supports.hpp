// A neck is cut last. The outside is finished in stretches, from the free end, and each stands on enough metal.
#pragma once

#include "part/setup.hpp"

namespace turnery {

/// None if the drawing is strong enough as it is. `force` (N) is that of the heaviest cut ahead of the first support.
std::vector<Support> supports_for(const Setup& setup, double force);

/// The whole bar, behind each stretch that is short enough to be stiff. None if the part needs none, or the bar itself
/// is too thin.
std::vector<Support> stiff_supports_for(const Setup& setup);

}  // namespace turnery
