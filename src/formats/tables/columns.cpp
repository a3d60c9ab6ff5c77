#include "tables/columns.hpp"

#include <algorithm>
#include <map>

#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

// "Start Diameter (mm)" gives start, diameter, mm.
std::vector<std::string> words_of(const std::string& heading) {
    std::vector<std::string> words(1);
    for (const char letter : lower_case(heading)) {
        if (std::string_view(" _-.,:*/()[]\n\t").find(letter) == std::string_view::npos) {
            words.back() += letter;
        } else if (!words.back().empty()) {
            words.emplace_back();
        }
    }
    if (words.back().empty()) words.pop_back();
    return words;
}

std::optional<Column> column_named(const std::string& heading) {
    static const std::map<std::string, Field, std::less<>> fields = {{"length", Field::length},
                                                                     {"len", Field::length},
                                                                     {"startdiameter", Field::start_diameter},
                                                                     {"startdia", Field::start_diameter},
                                                                     {"startØ", Field::start_diameter},
                                                                     {"enddiameter", Field::end_diameter},
                                                                     {"enddia", Field::end_diameter},
                                                                     {"endØ", Field::end_diameter},
                                                                     {"radius", Field::radius},
                                                                     {"angle", Field::angle},
                                                                     {"startcorner", Field::start_corner},
                                                                     {"endcorner", Field::end_corner},
                                                                     {"thread", Field::thread}};
    std::vector<std::string> words = words_of(heading);
    if (words.empty()) return Column{};
    Column column;
    if (words.size() > 1) {
        column.units = units_named(words.back());
        const bool in_degrees = words[0] == "angle" && (words[1] == "deg" || words[1] == "degrees" || words[1] == "°");
        if (column.units || in_degrees) words.pop_back();
        if (column.units && words.size() > 1 && words.back() == "in") words.pop_back();  // "length in mm"
    }
    std::string name;
    for (const std::string& word : words) name += word;
    if (name == "kind" || name == "type" || name == "shape") return Column{Column::Holds::kind};
    for (const char* remark : {"#", "no", "nr", "id", "index", "row", "segment", "name", "label", "note", "notes",
                               "comment", "comments", "remark", "remarks", "description", "unnamed0"}) {
        if (name == remark) return Column{Column::Holds::remark};
    }
    const auto found = fields.find(name);
    if (found == fields.end()) return std::nullopt;
    return Column{Column::Holds::field, found->second, column.units};
}

}  // namespace

bool are_headings(const std::vector<std::string>& cells) {
    const auto has = [&](Column::Holds holds) {
        return std::any_of(cells.begin(), cells.end(), [&](const std::string& cell) {
            return column_named(cell).value_or(Column{}).holds == holds;
        });
    };
    return cells.size() > 1 && has(Column::Holds::kind) && has(Column::Holds::field);
}

std::vector<Column> columns_from(const std::vector<std::string>& headings) {
    std::vector<Column> columns;
    for (const std::string& heading : headings) {
        const std::optional<Column> column = column_named(heading);
        if (!column) {
            throw InputError(
                tr("unknown column {}; the columns are kind, length, start_diameter, end_diameter, radius, "
                   "angle, start_corner, end_corner, thread and notes, in mm or inch",
                   in_quotes(heading)));
        }
        const auto same = [&](const Column& other) {
            return other.holds == column->holds && other.field == column->field;
        };
        if (column->holds <= Column::Holds::field && std::any_of(columns.begin(), columns.end(), same)) {
            throw InputError(tr("the column {} stands twice; remove one", in_quotes(heading)));
        }
        columns.push_back(*column);
    }
    // Data tools write their row numbers in a first column with no heading.
    if (columns.front().holds == Column::Holds::nothing) columns.front().holds = Column::Holds::remark;
    return columns;
}

std::vector<Column> standard_columns() {
    std::vector<Column> columns{{Column::Holds::kind}};
    for (const Field field : segment_fields) columns.push_back({Column::Holds::field, field});
    return columns;
}

}  // namespace turnery
