#include "storage/fingerprint.hpp"

#include <fmt/core.h>

#include <boost/crc.hpp>

#include "platform/files.hpp"

namespace turnery {

std::string fingerprint_of(const std::filesystem::path& file) {
    if (std::error_code ignored; !std::filesystem::is_regular_file(file, ignored)) return "";
    const std::string bytes = read_file(file);
    boost::crc_optimal<64, 0x42F0E1EBA9EA3693> crc;  // the polynomial of ECMA-182
    crc.process_bytes(bytes.data(), bytes.size());
    return fmt::format("{} {:016x}", bytes.size(), crc.checksum());
}

}  // namespace turnery
