// Opens a lathe together with its scales' adapter and its screws' maps.
#pragma once

#include <memory>

#include "run/drive.hpp"

namespace turnery {

/// As `connect`. With no `scales_device`, stalls are not watched for. Throws InputError if the machine has no scales,
/// or if no readings come within a few seconds.
std::shared_ptr<Drive> connect_with_scales(const Machine& machine, const std::string& device,
                                           const std::string& scales_device);

}  // namespace turnery
