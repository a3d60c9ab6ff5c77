// Machine files, in TOML.
#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

#include "motion/machine.hpp"

namespace turnery {

/// The machine that is used where none is named: the reference lathe.
inline constexpr const char* default_machine = "geared";

/// Throws InputError naming `source`, the line and the key. An unknown key is an error, never passed over.
Machine parse_machine(const std::string& text, const std::string& source);

/// The bytes of a file named `source` that holds the machine. They are `old`, another machine file's, with only the
/// values that differ changed, and only the keys added that differ from their defaults. Throws InputError unless the
/// result reads back as the machine.
std::string machine_text(const Machine& machine, const std::string& source = {}, std::string old = {});

/// The user's machine files, then those that come with Turnery and are not replaced by one of the same name.
std::vector<std::filesystem::path> machine_files();

/// The file that a path or a bare name, such as "geared", stands for.
std::filesystem::path find_machine(const std::string& name_or_path);

Machine load_machine(const std::string& name_or_path);

/// The one of `machine_files` that saving under this file name would replace, if there is one.
std::optional<std::filesystem::path> machine_file_named(const std::string& file_name);

/// Keeps it in the user's configuration folder, where it replaces any machine of that file name. It keeps that
/// machine's comments and layout, or else those of `copied_from`. A file that cannot be read is not overwritten.
std::filesystem::path save_machine(const Machine& machine, const std::string& file_name,
                                   const std::optional<std::filesystem::path>& copied_from = std::nullopt);

}  // namespace turnery
