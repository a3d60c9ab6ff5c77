// Changes one value in a TOML file, and no other byte of it.
#pragma once

#include <string>
#include <string_view>

namespace turnery {

/// `bytes` is valid TOML, in any encoding that agrees with ASCII, with any line ends. `section` is empty for the top
/// level, and `value` is written as it is given. A key that is not there is added after the last of its section.
void set_toml_value(std::string& bytes, std::string_view section, std::string_view key, std::string_view value);

/// As a value, on one line.
std::string toml_string(const std::string& text);

}  // namespace turnery
