// The text of a DXF file as a person sees it.
#pragma once

#include <string>
#include <string_view>

namespace turnery::dxf {

/// A whole file as UTF-8. Before release 2007 a file is in the code page that its header names.
std::string decoded(const std::string& bytes);

/// With the character in place of each \U+ and \M+ escape.
std::string unescaped(std::string_view coded);

/// Without its formatting codes, and no longer than a long note. Every diameter sign becomes Ø, and stacked figures
/// are parted by a slash.
std::string plain_lettering(std::string_view escaped);

}  // namespace turnery::dxf
