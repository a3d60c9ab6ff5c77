#include "tooling/iso_tool.hpp"

#include <algorithm>
#include <map>
#include <regex>

#include "text/message.hpp"
#include "text/text.hpp"
#include "text/typed_number.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

constexpr double sixteenth = mm_per_inch / 16;

// As they are printed, in small letters and with nothing between them.
struct Codes {
    std::string bar;  // the digits of its diameter; none for an outside holder
    std::string holder;
    std::string holder_size;
    std::string insert;
    std::string insert_size;
};

std::optional<Codes> split(std::string_view typed) {
    constexpr std::size_t longest = 100;
    std::string text = lower_case(typed.substr(0, longest));
    if (const std::size_t with = text.find("with"); with != std::string::npos) text.erase(with, 4);
    std::erase_if(text, [](char letter) { return std::string_view(" -+,/()").find(letter) != std::string_view::npos; });
    static const std::regex form(R"((?:[a-z](\d\d)[a-z])?([a-z]{5})(\d[\da-z]*?)?([a-z]{4})(\d.*))");
    std::smatch found;
    if (!std::regex_match(text, found, form)) return std::nullopt;
    return Codes{found[1], found[2], found[3], found[4], found[5]};
}

struct Insert {
    double nose_radius = 0;
    bool in_inches = false;
};

// A metric code gives the edge, the thickness and the nose in two places each. An inch code gives them in eighths,
// sixteenths and sixty-fourths, each as one figure, which may have a decimal. A round insert has no nose of its own.
std::optional<Insert> insert_of(const Codes& codes) {
    static const std::regex metric(R"((\d\d)(?:0\d|1[0-2]|[a-z]\d)(\d\d)?(?![\d.]).*)");
    static const std::regex inch(R"((\d(?:\.\d)?)\d(?:\.\d)?(?:0\.?([25])|(\d))?(?![\d.]).*)");
    constexpr double sixty_fourth = 0.4;  // mm, as the same insert's metric code has it
    const bool round = codes.insert[0] == 'r';
    std::smatch found;
    if (std::regex_match(codes.insert_size, found, metric) && (round || found[2].matched))
        return Insert{round ? std::stod(found[1]) / 2 : std::stod(found[2]) / 10};
    if (!std::regex_match(codes.insert_size, found, inch)) return std::nullopt;
    if (round) return Insert{read_number(found.str(1), Quantity::count, Units::mm) * sixteenth, true};
    if (found[2].matched) return Insert{found[2] == '5' ? 0.2 : 0.1, true};
    if (found[3] == '0')
        throw InputError(tr("makers differ on a nose of 0; end the code with 0.2 for 0.004 in, or 0.5 for 0.008 in"));
    return found[3].matched ? std::optional(Insert{std::stod(found[3]) * sixty_fourth, true}) : std::nullopt;
}

// A metric holder's size ends with its insert's in two figures, and an inch holder's in one.
double shank_of(const Codes& codes, const Insert& insert) {
    constexpr double usual_shank = 12;
    const std::size_t figures = std::min(codes.holder_size.find_first_not_of("0123456789"), codes.holder_size.size());
    if (codes.bar.empty()) {
        if (figures >= 4) return std::stod(codes.holder_size.substr(2, 2));
        return figures == 3 ? std::stod(codes.holder_size.substr(0, 2)) * sixteenth : usual_shank;
    }
    if (figures == 0 && insert.in_inches) {
        throw InputError(
            tr("the bar's size may be in mm or in sixteenths; give its whole code, as in S06H-SCLCR06 or S06H-SCLCR2"));
    }
    return std::stod(codes.bar) * (figures == 1 ? sixteenth : 1);
}

Tool tool_from(std::string_view typed) {
    // ISO 1832 shapes, and ISO 5608 styles. On a bar the end-cutting styles lead along the bore.
    static const std::map<char, double> shapes = {{'c', 80}, {'d', 55}, {'e', 75}, {'k', 55}, {'m', 86},
                                                  {'r', 10}, {'s', 90}, {'t', 60}, {'v', 35}, {'w', 80}};
    static const std::map<char, double> styles = {
        {'a', 90}, {'b', 75},   {'d', 45},    {'e', 60},    {'g', 90}, {'h', 107.5}, {'j', 93}, {'l', 95},
        {'m', 50}, {'n', 62.5}, {'p', 117.5}, {'q', 107.5}, {'r', 75}, {'s', 45},    {'t', 60}, {'v', 72.5}};
    static const std::map<char, double> bar_styles = {{'f', 90}, {'k', 75}, {'l', 95}, {'q', 107.5},
                                                      {'u', 93}, {'w', 60}, {'y', 85}};
    const std::optional<Codes> codes = split(typed);
    const std::optional<Insert> insert = codes ? insert_of(*codes) : std::nullopt;
    if (!insert)
        throw InputError(tr("give a holder and its insert, such as SDJCR 1212 DCMT 070204 or SCLCR 06-2 CCMT 21.51"));
    const bool is_bar = !codes->bar.empty();
    const char shape = codes->insert[0];
    const char style = codes->holder[2];
    const char hand = codes->holder[4];
    if (codes->holder[1] != shape)
        throw InputError(tr("the holder's second letter and the insert's first name different shapes"));
    const auto& style_table = is_bar ? bar_styles : styles;
    const bool is_known_hand = std::string_view(is_bar ? "r" : "rln").find(hand) != std::string_view::npos;
    if (!shapes.contains(shape) || !style_table.contains(style) || !is_known_hand)
        throw InputError(tr("Turnery does not turn with that shape, style or hand; enter the tool by its angles"));
    Tool tool{insert->nose_radius, shape == 'r' ? 90 : style_table.at(style), shapes.at(shape),
              hand == 'l' ? Tool::Kind::left_hand : Tool::Kind::turning};
    tool.name = trimmed(typed);
    tool.shank = shank_of(*codes, *insert);
    tool.reach = std::max(1.25 * tool.shank, 3 * tool.nose_radius);
    if (is_bar) {
        tool.kind = Tool::Kind::boring;
        tool.width = std::ceil(1.25 * tool.shank + Tool::bar_slack);
        tool.reach = 5 * tool.shank;
    }
    return tool;
}

}  // namespace

Tool tool_from_codes(std::string_view codes) {
    Tool tool;
    try {
        tool = tool_from(codes);
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", in_quotes(codes), error.what()));
    }
    require_sound(tool);
    return tool;
}

}  // namespace turnery
