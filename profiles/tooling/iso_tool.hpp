// Tools from their ISO codes, and the tools that a new library starts with.
#pragma once

#include <vector>

#include "text/units.hpp"
#include "tooling/tool.hpp"

namespace turnery {

/// A holder and its insert: "SDJCR 1212 DCMT 070204", or a bar: "S08K-SCLCR CCMT 060204". The holder's size may be
/// left out. Throws InputError saying what is not understood.
Tool tool_from_codes(std::string_view codes);

/// A jobber's drill in a drill chuck, named by its size in those units.
Tool common_drill(double size, Units units);

std::vector<Tool> standard_tools();

}  // namespace turnery
