// Works out a slide's figures from dial-indicator readings.
#pragma once

#include "motion/machine.hpp"
#include "text/units.hpp"

namespace turnery {

/// The slide went out and came back, with its present backlash compensated, and stopped `short_by` mm before the
/// dial's zero (negative: beyond it). Throws InputError if that cannot be.
Slide with_backlash_from(Slide slide, double short_by, Units units = Units::mm);

/// The slide was told to go `told` mm, and went `measured`. Throws InputError if that cannot be.
Slide with_lead_from(Slide slide, double told, double measured, Units units = Units::mm);

}  // namespace turnery
