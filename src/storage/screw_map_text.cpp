#include "storage/screw_map_text.hpp"

#include <toml++/toml.h>

#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {

std::string screw_map_text(const ScrewMap& map) {
    std::string text;
    for (const ScrewMap::Mark& mark : map.marks())
        text += fmt::format("{}[{}, {}]", text.empty() ? "" : ", ", mark.place, mark.error);
    return '[' + text + ']';
}

ScrewMap parse_screw_map(const std::string& text) {
    if (trimmed(text).empty()) return {};
    const std::string form =
        tr("give pairs of place and error in mm, with decimal points, as in [[0, 0], [100, 0.05]]");
    toml::table file;
    try {
        file = toml::parse("map = " + plain_symbols(text));
    } catch (const toml::parse_error&) {
        throw InputError(form);
    }
    const toml::array* const list = file["map"].as_array();
    if (list == nullptr || file.size() != 1) throw InputError(form);
    std::vector<ScrewMap::Mark> marks;
    for (const toml::node& node : *list) {
        const toml::array* const pair = node.as_array();
        if (pair == nullptr || pair->size() != 2 || !pair->front().is_number() || !pair->back().is_number())
            throw InputError(tr("mark {} is not two numbers; {}", marks.size() + 1, form));
        constexpr double too_large = std::numeric_limits<double>::infinity();
        marks.push_back({pair->front().value_or(too_large), pair->back().value_or(too_large)});
    }
    return ScrewMap(marks);
}

}  // namespace turnery
