#include "run/scales/simulated_screws.hpp"

#include "run/scales/mapped_drive.hpp"

namespace turnery {

void bend_screws(SimulatedLathe& lathe, const Machine& machine, const ScrewPlaces& places) {
    for (const Axis axis : axes) {
        if (const std::optional<double> place = places[axis]) lathe.bend(axis, machine.slides[axis].screw_map, *place);
    }
}

std::shared_ptr<Drive> on_mapped_screws(const std::shared_ptr<SimulatedDrive>& drive, const ScrewPlaces& places) {
    if (places == ScrewPlaces{}) return drive;
    bend_screws(drive->lathe(), drive->machine(), places);
    auto mapped = std::make_shared<MappedDrive>(drive);
    for (const Axis axis : axes) {
        if (const std::optional<double> place = places[axis]) mapped->set_screw_place(axis, *place);
    }
    return mapped;
}

}  // namespace turnery
