#include "controllers/flash.hpp"

#include "platform/folders.hpp"
#include "platform/process.hpp"
#include "platform/serial_port.hpp"

namespace turnery {

void flash_firmware(const std::string& device, bool old_boot_loader) {
    const unsigned baud = old_boot_loader ? 57600 : 115200;
    open_serial_port(device, baud);  // for its messages: avrdude's say little
    const std::optional<bool> loaded =
        run_and_wait({"avrdude", "-p", "atmega328p", "-c", "arduino", "-b", std::to_string(baud), "-P",
                      std::filesystem::absolute(device), "-D", "-U", "flash:w:" + firmware_image().string() + ":i"});
    if (!loaded) throw InputError(tr("avrdude is not installed; run `sudo apt-get install avrdude`"));
    if (!*loaded) {
        throw UnsafeError(
            tr("avrdude could not load the firmware; for an older Nano or a copy, try --old-boot-loader"));
    }
}

}  // namespace turnery
