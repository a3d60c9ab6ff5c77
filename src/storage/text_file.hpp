// The one place where text files are decoded.
#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace turnery {

/// UTF-8 with LF line ends and no byte-order mark, from UTF-8, UTF-16, UTF-32 or a legacy code page.
/// Code pages all agree on ASCII, which is all that carries a dimension; the rest is read as Windows-1252.
/// Throws InputError, naming `source`, if the bytes are not text.
std::string decode_text(std::string_view bytes, const std::string& source);

/// Whether decode_text has to guess at the characters outside ASCII.
bool is_legacy_text(std::string_view bytes);

std::string read_text_file(const std::filesystem::path& path);

}  // namespace turnery
