// A screw's map as a machine file has it, and as it is typed: [[0, 0], [100, 0.05]].
#pragma once

#include <string>
#include <string_view>

#include "motion/screw_map.hpp"

namespace turnery {

inline constexpr std::string_view screw_map_key = "screw_map";

std::string screw_map_text(const ScrewMap& map);

/// Blank text is no map. Throws InputError, with the mark but not the file.
ScrewMap parse_screw_map(const std::string& text);

}  // namespace turnery
