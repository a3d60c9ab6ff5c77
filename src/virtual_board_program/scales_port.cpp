#include "scales_port.hpp"

#include "text/message.hpp"

namespace turnery {
namespace {

const Scales& scales_of(const Machine& machine) {
    if (machine.scales.fitted()) return machine.scales;
    throw InputError(
        tr("--scales-pty: the machine {} has no scales; give z_counts_per_mm or x_counts_per_mm under "
           "[scales] in its file",
           machine.name));
}

}  // namespace

ScalesPort::ScalesPort(const Machine& machine, const std::filesystem::path& link)
    : machine_(machine), adapter_(scales_of(machine)), port_(link) {}

void ScalesPort::serve(const VirtualBoard& board, FaultyLine& cable) {
    const Point counted = machine_.place_of(board.slides());
    const Point error{machine_.slides.z.screw_map.error_at(counted.z), machine_.slides.x.screw_map.error_at(counted.x)};
    port_.write(cable.pass(adapter_.send(board.now(), counted + error)));
}

}  // namespace turnery
