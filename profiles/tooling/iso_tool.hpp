// Tools from the codes on their holders and inserts.
#pragma once

#include "tooling/tool.hpp"

namespace turnery {

/// A holder and its insert: "SDJCR 1212 DCMT 070204", or a bar: "S08K-SCLCR CCMT 060204". Either may have its inch
/// code: "SCLCR 06-2 CCMT 21.51". The holder's size may be left out. Throws InputError saying what is not understood.
Tool tool_from_codes(std::string_view codes);

}  // namespace turnery
