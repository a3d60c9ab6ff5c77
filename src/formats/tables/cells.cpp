#include "tables/cells.hpp"

#include <optional>

#include "text/text.hpp"

namespace turnery {
namespace {

// Takes a quoted cell off the front of `text`. Nothing if the quotation does not close at the end of a cell.
std::optional<std::string> take_quoted(std::string_view& text, char separator) {
    const std::size_t open = text.find_first_not_of(' ');
    if (open == std::string_view::npos || text[open] != '"') return std::nullopt;
    std::string cell;
    for (std::size_t i = open + 1; i < text.size(); ++i) {
        if (text[i] == '"' && !text.substr(++i).starts_with('"')) {
            const std::size_t after = std::min(text.find_first_not_of(' ', i), text.size());
            if (after < text.size() && text[after] != separator && text[after] != '\n') break;
            text.remove_prefix(after);
            return cell;
        }
        cell += text[i];
    }
    return std::nullopt;
}

std::string take_cell(std::string_view& text, char separator) {
    if (auto quoted = take_quoted(text, separator)) return *quoted;
    const std::size_t end = std::min(text.find_first_of(std::string{separator, '\n'}), text.size());
    std::string cell(text.substr(0, end));
    text.remove_prefix(end);
    return cell;
}

}  // namespace

void for_each_row(std::string_view text, char separator, const std::function<bool(Row&)>& visit) {
    constexpr std::size_t most_cells = 20'000;  // more than a spreadsheet has; the rest of the row becomes one cell
    for (std::size_t number = 1; !text.empty(); ++number) {
        Row row{number};
        for (bool more = true; more;) {
            row.cells.emplace_back(
                trimmed(plain_symbols(take_cell(text, row.cells.size() < most_cells ? separator : '\n'))));
            more = text.starts_with(separator);
            text.remove_prefix(text.empty() ? 0 : 1);
        }
        if (!visit(row)) return;
    }
}

}  // namespace turnery
