// Machine files, in TOML.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include "motion/machine.hpp"

namespace turnery {

/// The machine that is used where none is named: the reference lathe.
inline constexpr const char* default_machine = "geared";

/// Throws InputError naming `source`, the line and the key. An unknown key is an error, never passed over.
Machine parse_machine(const std::string& text, const std::string& source);

std::string machine_text(const Machine& machine);

/// The user's machine files, then those that come with Turnery and are not replaced by one of the same name.
std::vector<std::filesystem::path> machine_files();

/// The file that a path or a bare name, such as "geared", stands for.
std::filesystem::path find_machine(const std::string& name_or_path);

Machine load_machine(const std::string& name_or_path);

/// Keeps it in the user's configuration folder, where it replaces any machine of that file name.
std::filesystem::path save_machine(const Machine& machine, const std::string& file_name);

}  // namespace turnery
