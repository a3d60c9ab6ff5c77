// Gives the simulated lathe the screws that its machine's maps describe.
#pragma once

#include "run/simulated_drive.hpp"

namespace turnery {

/// Each screw with a place becomes as far out as its map says.
void bend_screws(SimulatedLathe& lathe, const Machine& machine, const ScrewPlaces& places);

/// Bends the drive's screws, and corrects for that. With no place given, it is the drive itself, on true screws.
std::shared_ptr<Drive> on_mapped_screws(const std::shared_ptr<SimulatedDrive>& drive, const ScrewPlaces& places);

}  // namespace turnery
