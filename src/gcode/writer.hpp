// Writes a path as a program for LinuxCNC.
#pragma once

#include <string>
#include <vector>

#include "profiles/path.hpp"
#include "profiles/units.hpp"

namespace turnery {

struct ProgramStyle {
    Units units = Units::mm;
    std::vector<std::string> remarks;  // become comments at the top; any text is safe
};

std::string program_text(const Path& path, const ProgramStyle& style);

}  // namespace turnery
