// The round bars that a metal dealer stocks.
#pragma once

#include "text/units.hpp"

namespace turnery {

/// In those units.
Diameter common_bar_of_at_least(Diameter least, Units units);

/// The smallest from which a part of this diameter can be turned true all over.
Diameter common_bar_for(Diameter part, Units units);

}  // namespace turnery
