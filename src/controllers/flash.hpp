// Loads the firmware on a board, with avrdude.
#pragma once

#include <string>

namespace turnery {

/// Nanos from before 2018, and most copies, have the old boot loader, which talks at half the speed.
/// Throws InputError if the port cannot be used or avrdude is missing, and UnsafeError if avrdude fails.
void flash_firmware(const std::string& device, bool old_boot_loader);

}  // namespace turnery
