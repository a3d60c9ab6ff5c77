#include "storage/toml_edit.hpp"

#include <fmt/core.h>
#include <toml++/toml.h>

#include <algorithm>
#include <sstream>

#include "text/text.hpp"

namespace turnery {
namespace {

constexpr std::string_view byte_order_mark = "\xEF\xBB\xBF";

// A file's layout. toml++ counts columns in characters and takes only UTF-8, so it is shown a copy in plain ASCII in
// which every byte keeps its place.
class Layout {
public:
    explicit Layout(std::string_view bytes) : plain_(bytes) {
        while (bytes.substr(start_).starts_with(byte_order_mark)) start_ += byte_order_mark.size();
        for (std::size_t i = 0; i < bytes.size(); ++i) {
            const bool before_line_feed = bytes.substr(i).starts_with("\r\n") || bytes.substr(i).starts_with("\r\r\n");
            if (static_cast<unsigned char>(bytes[i]) > 127) plain_[i] = i < start_ ? ' ' : 'x';
            if (bytes[i] == '\r') plain_[i] = before_line_feed ? ' ' : '\n';
        }
        if (const std::size_t end = plain_.find('\n'); end != std::string::npos) {
            const std::size_t first = bytes.find_first_of("\r\n");
            line_end_ = bytes.substr(first, end + 1 - first);
        }
        if (!plain_.ends_with('\n')) plain_ += '\n';
        root_ = toml::parse(plain_);
    }

    [[nodiscard]] const toml::table& root() const { return root_; }
    [[nodiscard]] const std::string& line_end() const { return line_end_; }

    /// Where the text begins, after any byte-order mark.
    [[nodiscard]] std::size_t start() const { return start_; }

    [[nodiscard]] std::size_t start_of(toml::source_index line) const {
        std::size_t at = 0;
        for (; line > 1; --line) at = plain_.find('\n', at) + 1;
        return at;
    }

    [[nodiscard]] std::size_t offset_of(toml::source_position place) const {
        return start_of(place.line) + place.column - 1;
    }

    [[nodiscard]] std::string_view line(toml::source_index number) const {
        const std::size_t from = std::max(start_of(number), start_);
        return std::string_view(plain_).substr(from, plain_.find('\n', from) - from);
    }

private:
    std::string plain_;
    std::size_t start_ = 0;
    std::string line_end_ = "\n";
    toml::table root_;
};

const toml::node* last_value(const toml::table& table) {
    const toml::node* last = nullptr;
    for (const auto& [name, node] : table) {
        if (last == nullptr || last->source().begin < node.source().begin) last = &node;
    }
    return last;
}

// `at` is the start of a line, or past the end of the file.
void insert_line(std::string& bytes, const Layout& layout, std::size_t at, const std::string& line) {
    if (at >= bytes.size() && bytes.size() > layout.start() && !bytes.ends_with('\n') && !bytes.ends_with('\r')) {
        bytes += layout.line_end() + line + layout.line_end();
    } else {
        bytes.insert(std::min(at, bytes.size()), line + layout.line_end());
    }
}

// Below an opening comment that stands apart, but above one that belongs to the first section.
std::size_t top_of(const Layout& layout, std::size_t size) {
    toml::source_index line = 1;
    while (layout.start_of(line) < size && trimmed(layout.line(line)).starts_with('#')) ++line;
    const bool apart = layout.start_of(line) >= size || trimmed(layout.line(line)).empty();
    return std::max(layout.start_of(apart ? line : 1), layout.start());
}

// A section is written in one of three ways: under [z], as z = { ... }, or with z. before each key.
void add_to_section(std::string& bytes, const Layout& layout, std::string_view section, const std::string& pair) {
    const toml::table& table = *layout.root()[section].as_table();
    const toml::node* const last = last_value(table);
    if (table.is_inline()) {
        bytes.insert(
            last != nullptr ? layout.offset_of(last->source().end) : layout.offset_of(table.source().begin) + 1,
            last != nullptr ? ", " + pair : pair);
        return;
    }
    const toml::source_region& above = last != nullptr ? last->source() : table.source();
    const std::string_view neighbour = layout.line(above.begin.line);
    const bool has_heading = trimmed(layout.line(table.source().begin.line)).starts_with('[');
    insert_line(bytes, layout, layout.start_of((last != nullptr ? above.end.line : above.begin.line) + 1),
                fmt::format("{}{}{}", neighbour.substr(0, neighbour.find_first_not_of(" \t")),
                            has_heading ? "" : fmt::format("{}.", section), pair));
}

}  // namespace

void set_toml_value(std::string& bytes, std::string_view section, std::string_view key, std::string_view value) {
    const Layout layout(bytes);
    const std::string pair = fmt::format("{} = {}", key, value);
    if (const toml::node* const old = (section.empty() ? layout.root()[key] : layout.root()[section][key]).node()) {
        const std::size_t from = layout.offset_of(old->source().begin);
        bytes.replace(from, layout.offset_of(old->source().end) - from, value);
    } else if (section.empty()) {
        insert_line(bytes, layout, top_of(layout, bytes.size()), pair);
    } else if (layout.root().contains(section)) {
        add_to_section(bytes, layout, section, pair);
    } else {
        insert_line(bytes, layout, bytes.size(), fmt::format("{0}[{1}]{0}{2}", layout.line_end(), section, pair));
    }
}

std::string toml_string(const std::string& text) {
    std::ostringstream quoted;
    quoted << toml::toml_formatter(toml::value<std::string>(text), toml::format_flags::allow_unicode_strings);
    return quoted.str();
}

}  // namespace turnery
