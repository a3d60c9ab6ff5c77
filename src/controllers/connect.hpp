// Opens the controller that a machine file names.
#pragma once

#include <memory>

#include "run/drive.hpp"

namespace turnery {

/// Waits a few seconds for the controller to answer. Throws InputError with a message of its own for a missing, busy
/// or forbidden port, for silence, and for other firmware.
std::shared_ptr<Drive> connect(const Machine& machine, const std::string& device);

}  // namespace turnery
