#include "controllers/connect_scales.hpp"

#include <filesystem>
#include <thread>

#include "controllers/connect.hpp"
#include "platform/serial_port.hpp"
#include "run/scales/mapped_drive.hpp"
#include "run/scales/watched_drive.hpp"

namespace turnery {
namespace {

constexpr double adapter_patience = 5;  // seconds: opening its port restarts an Arduino
constexpr double coarsest = 10;         // counts per mm; fewer is likely to be mm per count

void require_scales(const Machine& machine) {
    if (!machine.scales.fitted()) {
        throw InputError(
            tr("the machine {} has no scales; give z_counts_per_mm or x_counts_per_mm under [scales] in its file",
               machine.name));
    }
    for (const Axis axis : axes) {
        const double counts = machine.scales.counts_per_mm(axis);
        if (counts == 0 || std::abs(counts) >= coarsest) continue;
        throw InputError(tr("[scales] {}_counts_per_mm: {} is too few to be a scale; one that reads 0.005 mm has 200",
                            letter(axis), counts));
    }
}

ScaleAdapter open_adapter(const Scales& scales, const std::string& device) {
    ScaleAdapter adapter(scales, device, open_serial_port(device, static_cast<unsigned>(scales.baud)));
    for (const double began = steady_seconds(); steady_seconds() - began < adapter_patience;) {
        adapter.poll(steady_seconds());
        if (adapter.ready()) return adapter;
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
    throw InputError(adapter.why_not_ready());
}

}  // namespace

std::shared_ptr<Drive> connect_with_scales(const Machine& machine, const std::string& device,
                                           const std::string& scales_device) {
    if (scales_device.empty()) {
        if (machine.slides.z.screw_map.empty() && machine.slides.x.screw_map.empty()) return connect(machine, device);
        return std::make_shared<MappedDrive>(connect(machine, device));
    }
    require_scales(machine);
    if (std::error_code ignored;
        std::filesystem::weakly_canonical(device, ignored) == std::filesystem::weakly_canonical(scales_device, ignored))
        throw InputError(tr("{}: this is the controller's port; the scales' adapter has one of its own", device));
    // The adapter comes first, since a controller stops if it is left unpolled.
    ScaleAdapter adapter = open_adapter(machine.scales, scales_device);
    return std::make_shared<MappedDrive>(std::make_shared<WatchedDrive>(connect(machine, device), std::move(adapter)));
}

}  // namespace turnery
