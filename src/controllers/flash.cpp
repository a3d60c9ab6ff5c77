#include "controllers/flash.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include "platform/folders.hpp"
#include "platform/serial_port.hpp"

namespace turnery {

void flash_firmware(const std::string& device, bool old_boot_loader) {
    const unsigned baud = old_boot_loader ? 57600 : 115200;
    open_serial_port(device, baud);  // for its messages: avrdude's say little
    std::vector<std::string> words = {"avrdude",
                                      "-p",
                                      "atmega328p",
                                      "-c",
                                      "arduino",
                                      "-b",
                                      std::to_string(baud),
                                      "-P",
                                      std::filesystem::absolute(device),
                                      "-D",
                                      "-U",
                                      "flash:w:" + firmware_image().string() + ":i"};
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    pid_t child = 0;
    if (posix_spawnp(&child, pointers[0], nullptr, nullptr, pointers.data(), environ) != 0) {
        throw InputError(tr("avrdude is not installed; run `sudo apt-get install avrdude`"));
    }
    int status = 0;
    if (waitpid(child, &status, 0) != child || status != 0) {
        throw UnsafeError(
            tr("avrdude could not load the firmware; for an older Nano or a copy, try --old-boot-loader"));
    }
}

}  // namespace turnery
