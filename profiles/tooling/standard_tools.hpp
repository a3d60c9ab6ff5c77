// The tools that a new library starts with.
#pragma once

#include <span>
#include <vector>

#include "tooling/tool.hpp"

namespace turnery {

std::vector<Tool> standard_tools();

/// One of those or a standard drill, in any letter case. A drill also goes by its mark alone, as in "Drill #7".
std::optional<Tool> standard_tool_named(std::string_view name);

/// Whether nobody has made it match a shop: it has all the standard tools, and beside them only standard drills.
/// Numbers and offsets do not count.
bool is_standard_library(std::span<const Tool> library);

}  // namespace turnery
