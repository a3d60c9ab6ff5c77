// What `run` and `measure` take and say about scales and screw maps.
#pragma once

#include "cli/arguments.hpp"
#include "run/run_control.hpp"

namespace turnery {

/// From --screws-at, which is in mm as the machine file is.
ScrewPlaces screw_places_from(const Arguments& arguments);

void set_screw_places(RunControl& control, const ScrewPlaces& places);

/// Says on standard error what the machine has that this run leaves unused.
void note_unused_scales(const Arguments& arguments, const Machine& machine);

/// The option for going on from here, with a space after it. Empty if the stopped command had none.
std::string screws_option(const Arguments& arguments, const ScrewPlaces& places);

/// Says on standard error where the scales have the tip, if they know.
void note_true_place(const ScaleStatus& scales, Units units);

}  // namespace turnery
