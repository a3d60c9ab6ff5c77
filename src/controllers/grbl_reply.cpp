#include "controllers/grbl_reply.hpp"

#include <algorithm>
#include <charconv>
#include <map>

#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

std::string_view take_until(std::string_view& text, char mark) {
    const std::size_t end = std::min(text.find(mark), text.size());
    const std::string_view piece = text.substr(0, end);
    text.remove_prefix(std::min(end + 1, text.size()));
    return piece;
}

template <typename Number>
std::optional<Number> number_in(std::string_view text) {
    Number value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    return error == std::errc() && end == text.data() + text.size() && value > -1e9 && value < 1e9
               ? std::optional(value)
               : std::nullopt;
}

std::optional<Point> place_in(std::string_view text) {
    const auto x = number_in<double>(take_until(text, ','));
    take_until(text, ',');
    const auto z = number_in<double>(take_until(text, ','));
    return x && z ? std::optional(Point{*z, *x}) : std::nullopt;
}

GrblReply status_in(std::string_view text) {
    GrblReply reply{.kind = GrblReply::Kind::status, .state = std::string(take_until(text, '|'))};
    while (!text.empty()) {
        std::string_view field = take_until(text, '|');
        const std::string_view name = take_until(field, ':');
        if (name == "MPos") reply.machine_place = place_in(field);
        if (name == "WPos") reply.work_place = place_in(field);
        if (name == "WCO") reply.work_offset = place_in(field);
        if (name == "Pn")
            reply.on_limit = {field.find('Z') != std::string_view::npos, field.find('X') != std::string_view::npos};
    }
    return reply.machine_place || reply.work_place ? reply : GrblReply{};
}

std::string in_words(const std::map<int, const char*>& meanings, int number) {
    const auto found = meanings.find(number);
    return found == meanings.end() ? tr("see the controller's manual") : translated(found->second);
}

}  // namespace

GrblReply parse_grbl_reply(std::string_view line) {
    using enum GrblReply::Kind;
    line = trimmed(line);
    if (line == "ok") return {ok};
    if (line.starts_with("error")) return {error, number_in<int>(line.substr(line.find(':') + 1)).value_or(0)};
    if (line.starts_with("ALARM")) return {alarm, number_in<int>(line.substr(line.find(':') + 1)).value_or(0)};
    if (line.starts_with("Grbl")) return {welcome};
    if (line.size() > 2 && line.starts_with('<') && line.ends_with('>'))
        return status_in(line.substr(1, line.size() - 2));
    if (!line.starts_with('$')) return {};
    line.remove_prefix(1);
    const auto number = number_in<int>(take_until(line, '='));
    const auto value = number_in<double>(line);
    return number && value ? GrblReply{setting, *number, *value} : GrblReply{};
}

std::string grbl_error_text(int number) {
    static const std::map<int, const char*> meanings = {
        {1, tr_later("a word had no letter")},
        {2, tr_later("a number was malformed")},
        {3, tr_later("it does not know that $ command")},
        {5, tr_later("homing is switched off in its settings")},
        {7, tr_later("its settings were lost, and are back at their defaults")},
        {8, tr_later("it was not idle")},
        {9, tr_later("it is locked by an alarm")},
        {11, tr_later("a line was too long")},
        {13, tr_later("the safety door is open")},
        {15, tr_later("the jog would pass its travel")},
        {16, tr_later("the jog was malformed")},
        {20, tr_later("it does not support a code")},
        {22, tr_later("a move had no feed")},
        {33, tr_later("a move's target is impossible")},
        {34, tr_later("an arc's radius is impossible")},
        {36, tr_later("a line had a word that nothing uses")}};
    return tr("the controller refused a line (error {}): {}", number, in_words(meanings, number));
}

std::string grbl_alarm_text(int number) {
    static const std::map<int, const char*> meanings = {
        {0, tr_later("it is locked until it is homed or the alarm is cleared")},
        {1, tr_later("a slide has run into its limit switch")},
        {2, tr_later("a move would pass its soft limits")},
        {3, tr_later("it was stopped while moving")},
        {6, tr_later("homing was interrupted")},
        {7, tr_later("the door was opened during homing")},
        {8, tr_later("homing could not back off a switch")},
        {9, tr_later("homing did not find a switch")},
        {10, tr_later("the emergency stop was pressed")},
        {11, tr_later("it must be homed")}};
    return tr("the controller is in alarm {}: {}", number, in_words(meanings, number));
}

}  // namespace turnery
