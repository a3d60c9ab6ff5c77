// The round bars that a metal dealer stocks.
#pragma once

#include "text/units.hpp"

namespace turnery {

/// The smallest, in those units, from which a part of this diameter can be turned true all over.
Diameter common_bar_for(Diameter part, Units units);

}  // namespace turnery
