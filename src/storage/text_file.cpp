#include "storage/text_file.hpp"

#include <iconv.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <optional>

#include "platform/files.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

using namespace std::string_view_literals;

std::optional<std::string> converted(std::string bytes, const char* encoding) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if (reinterpret_cast<std::intptr_t>(converter) == -1) return std::nullopt;
    std::string text(bytes.size() * 3, '\0');
    char* in = bytes.data();
    char* out = text.data();
    std::size_t in_left = bytes.size();
    std::size_t out_left = text.size();
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    if (in_left != 0) return std::nullopt;
    text.resize(text.size() - out_left);
    return text;
}

std::optional<std::string> as_utf8(std::string_view bytes) {
    constexpr std::array<std::pair<std::string_view, const char*>, 4> marks = {{{"\xFF\xFE\0\0"sv, "UTF-32LE"},
                                                                                {"\0\0\xFE\xFF"sv, "UTF-32BE"},
                                                                                {"\xFF\xFE", "UTF-16LE"},
                                                                                {"\xFE\xFF", "UTF-16BE"}}};
    for (const auto& [mark, encoding] : marks) {
        if (bytes.starts_with(mark)) return converted(std::string(bytes), encoding);
    }
    // Without a mark, UTF-16 shows by the zero half of each ASCII character.
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < bytes.size(); ++i) zeros.at(i % 2) += bytes[i] == '\0' ? 1U : 0U;
    if (std::max(zeros[0], zeros[1]) > bytes.size() / 4 && std::min(zeros[0], zeros[1]) < bytes.size() / 16 + 1) {
        return converted(std::string(bytes), zeros[0] > zeros[1] ? "UTF-16BE" : "UTF-16LE");
    }
    if (valid_utf8(bytes) == bytes) return std::string(bytes);
    const auto windows = converted(std::string(bytes), "CP1252");
    return windows ? windows : converted(std::string(bytes), "ISO-8859-1");
}

}  // namespace

std::string decode_text(std::string_view bytes, const std::string& source) {
    const std::optional<std::string> decoded = as_utf8(bytes);
    std::string_view rest = decoded ? *decoded : ""sv;
    while (rest.starts_with("\uFEFF")) rest.remove_prefix("\uFEFF"sv.size());
    while (rest.ends_with('\x1A') || rest.ends_with('\0')) rest.remove_suffix(1);  // end marks of DOS and tape
    if (!decoded || rest.find('\0') != std::string_view::npos) {
        throw InputError(bytes.starts_with("PK") || bytes.starts_with("\xD0\xCF")
                             ? tr("{}: this is a spreadsheet or an archive; save the sheet as CSV", source)
                             : tr("{}: this is not a text file, or it is damaged", source));
    }
    std::string text;
    text.reserve(rest.size());
    for (std::size_t i = 0; i < rest.size(); ++i) {
        const bool before_line_feed = rest.substr(i).starts_with("\r\n") || rest.substr(i).starts_with("\r\r\n");
        if (!before_line_feed) text += rest[i] == '\r' ? '\n' : rest[i];
    }
    return text;
}

bool is_legacy_text(std::string_view bytes) {
    return bytes.find('\0') == std::string_view::npos && valid_utf8(bytes) != bytes;
}

std::string read_text_file(const std::filesystem::path& path) { return decode_text(read_file(path), path.string()); }

}  // namespace turnery
