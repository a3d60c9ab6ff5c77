#include "part/thread.hpp"

#include <cmath>
#include <map>

#include "text/message.hpp"
#include "text/text.hpp"
#include "text/typed_number.hpp"

namespace turnery {
namespace {

// ISO 261, by diameter.
const std::map<double, double>& coarse_pitches() {
    static const std::map<double, double> pitches = {
        {2, 0.4}, {2.5, 0.45}, {3, 0.5},  {4, 0.7},  {5, 0.8}, {6, 1},  {8, 1.25}, {10, 1.5}, {12, 1.75}, {14, 2},
        {16, 2},  {18, 2.5},   {20, 2.5}, {22, 2.5}, {24, 3},  {27, 3}, {30, 3.5}, {36, 4},   {42, 4.5},  {48, 5}};
    return pitches;
}

double millimetres(std::string_view text) { return read_number(text, Quantity::length, Units::mm, Comma::decimal); }

ThreadSize size_of(std::string_view text) {
    if (text.starts_with('p')) return {millimetres(text.substr(1))};
    if (text.ends_with("tpi")) return {mm_per_inch / millimetres(text.substr(0, text.size() - 3))};
    if (text.starts_with('m')) {
        const std::size_t by = text.find_first_of("x*");
        const double major = millimetres(text.substr(1, by - 1));
        if (by != std::string_view::npos) return {millimetres(text.substr(by + 1)), Diameter(major)};
        return {coarse_pitches().contains(major) ? coarse_pitches().at(major) : 0, Diameter(major)};
    }
    text = trimmed(text.substr(0, text.find("un")));
    const std::size_t dash = text.rfind('-');
    if (dash == std::string_view::npos || text.find('/', dash) != std::string_view::npos) return {};
    const double major = text.starts_with('#') ? (0.060 + 0.013 * millimetres(text.substr(1, dash - 1))) * mm_per_inch
                                               : read_number(text.substr(0, dash), Quantity::length, Units::inch);
    return {mm_per_inch / millimetres(text.substr(dash + 1)), Diameter(major)};
}

}  // namespace

double ThreadSize::depth(bool inside) const { return pitch * std::sqrt(3) / 2 * (inside ? 5.0 / 8 : 17.0 / 24); }

ThreadSize read_thread(std::string_view text) {
    const std::string plain = lower_case(plain_symbols(text));
    const std::size_t length_at = plain.find('l');
    ThreadSize size;
    try {
        size = size_of(trimmed(std::string_view(plain).substr(0, length_at)));
        if (length_at != std::string::npos) size.length = millimetres(plain.substr(length_at + 1));
    } catch (const InputError&) {
        size = {};
    }
    if (size.pitch >= 0.1 && size.pitch <= 12 && size.length.value_or(1) > 0 &&
        (!size.major || size.major->radius() > size.pitch))
        return size;
    throw InputError(tr(
        "{} is not a right-hand thread that Turnery knows; type one such as M10, M10x1, 1/4-20, #10-32, P1.5 or 20 tpi",
        in_quotes(text)));
}

std::string with_units(std::string_view text, Units units) {
    const auto with_unit = [&](std::string_view piece, char letter) {
        const std::string_view figure = trimmed(piece);
        const bool bare = lower_case(figure).starts_with(letter) &&
                          std::string_view("0123456789.)").find(figure.back()) != std::string_view::npos;
        return std::string(figure) + std::string(bare ? unit_symbol(Quantity::length, units) : "");
    };
    const std::size_t length_at = text.find_first_of("lL");
    const std::string size = with_unit(text.substr(0, length_at), 'p');
    return length_at == std::string_view::npos ? size : size + ' ' + with_unit(text.substr(length_at), 'l');
}

std::vector<std::string> metric_threads() {
    std::vector<std::string> names;
    for (const auto& [major, pitch] : coarse_pitches()) {
        if (major >= 3 && major <= 30) names.push_back(fmt::format("M{}x{}", major, pitch));
    }
    return names;
}

std::vector<std::string> unified_threads() {
    return {"#6-32 UNC",   "#8-32 UNC",   "#10-24 UNC", "#10-32 UNF", "1/4-20 UNC", "1/4-28 UNF",
            "5/16-18 UNC", "5/16-24 UNF", "3/8-16 UNC", "3/8-24 UNF", "1/2-13 UNC", "1/2-20 UNF",
            "5/8-11 UNC",  "5/8-18 UNF",  "3/4-10 UNC", "3/4-16 UNF", "1-8 UNC",    "1-12 UNF"};
}

}  // namespace turnery
