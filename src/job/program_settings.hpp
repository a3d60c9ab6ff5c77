// A program's settings, such as its stock, kept as comments at the end of its G-code file.
#pragma once

#include <string>
#include <string_view>

#include "part/part.hpp"

namespace turnery {

/// A program with no settings. It is held to a depth of cut only once one is given.
Part program_part(std::string text);

/// The program's text, then a comment for each setting that differs from `program_part`'s. Throws InputError, naming
/// `file` and the line, if the text has such a comment of its own: it would overrule the settings that were checked.
std::string program_file_text(const Part& part, const std::string& file);

/// The program with its settings, and without their comments; every other line keeps its number. Throws InputError,
/// naming `file` and the line, if one is damaged. Ranges are left to `setting_problems`, as for a part file.
Part read_program_file(std::string_view text, const std::string& file);

}  // namespace turnery
