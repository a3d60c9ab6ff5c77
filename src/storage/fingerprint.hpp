// Tells whether a file's contents have changed. Its times cannot: they are coarse, and copying may keep them.
#pragma once

#include <filesystem>
#include <string>

namespace turnery {

/// A short text that stands for the contents, the same in every run. Empty if there is no file that a write would
/// replace. Throws InputError if there is one and it cannot be read.
std::string fingerprint_of(const std::filesystem::path& file);

}  // namespace turnery
