#include "job/program_settings.hpp"

#include <algorithm>
#include <map>

#include "job/program_keys.hpp"
#include "part/settings.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

constexpr std::string_view mark = "TURNERY-SETTING";

std::size_t find_mark(std::string_view text) { return lower_case(text).find(lower_case(mark)); }

// Only a comment that opens with the mark is a setting. A part's name or notes, as exported, may mention it.
bool is_setting(std::string_view line) {
    const std::size_t at = find_mark(line);
    if (at == std::string_view::npos) return false;
    const std::string before = plain_symbols(line.substr(0, at));
    return trimmed(before).ends_with('(') || trimmed(before).ends_with(';');
}

// Takes the first line off `text`, with its line end.
std::string_view take_line(std::string_view& text) {
    const std::string_view line = text.substr(0, std::min(text.find('\n'), text.size() - 1) + 1);
    text.remove_prefix(line.size());
    return line;
}

// What stands between the mark and the closing bracket. An editor that numbers blocks may have put an N word first.
std::string_view body_of(std::string_view line) {
    const std::size_t at = find_mark(line);
    std::string_view before = trimmed(line.substr(0, at));
    if (before.starts_with('N') || before.starts_with('n'))
        before.remove_prefix(std::min(before.find_first_not_of("0123456789 \t", 1), before.size()));
    const std::string_view after = trimmed(line.substr(at + mark.size()));
    if (before != "(" || !after.ends_with(')') || after.find_first_of("()") + 1 != after.size() ||
        after.find('=') == std::string_view::npos) {
        throw InputError(tr("a setting stands alone on its line, as in ({} STOCK-DIAMETER = 20 MM)", mark));
    }
    return after.substr(0, after.size() - 1);
}

const ProgramKey& key_named(std::string_view typed) {
    const std::string name = as_program_key(typed);
    std::vector<std::string_view> known;
    for (const ProgramKey& key : program_keys()) {
        if (key.name == name) return key;
        known.emplace_back(key.name);
    }
    const std::string_view nearest = nearest_word(name, known);
    throw InputError(nearest.empty() ? tr("there is no setting {}", in_quotes(name))
                                     : tr("there is no setting {} (the nearest is {})", in_quotes(name), nearest));
}

// `given` holds the line on which each key has been read so far.
void read_setting(Part& part, std::string_view line, std::size_t number, std::map<std::string, std::size_t>& given) {
    const std::string plain = plain_symbols(line);
    const std::string_view body = body_of(plain);
    const ProgramKey& key = key_named(body.substr(0, body.find('=')));
    if (const auto [first, fresh] = given.emplace(key.name, number); !fresh)
        throw InputError(tr("{} is also given on line {}", key.name, first->second));
    try {
        key.set(part, trimmed(body.substr(body.find('=') + 1)));
    } catch (const InputError& error) {
        throw InputError(fmt::format("{}: {}", key.name, error.what()));
    }
}

}  // namespace

Part program_part(std::string text) {
    return {.cutting = {.depth_of_cut = find_setting("depth_of_cut")->most}, .program = ProgramSource{std::move(text)}};
}

std::string program_file_text(const Part& part, const std::string& file) {
    std::string text = part.program.value().text;
    std::string_view rest = text;
    for (std::size_t number = 1; !rest.empty(); ++number) {
        if (!is_setting(take_line(rest))) continue;
        throw InputError(
            tr("{} was not saved: line {} is a {} comment, which Turnery writes itself. Delete the line, "
               "and give the setting in the window",
               file, number, mark));
    }
    const Part fresh = program_part("");
    for (const ProgramKey& key : program_keys()) {
        const std::string value = key.get(part);
        if (value == key.get(fresh)) continue;
        if (!text.empty() && !text.ends_with('\n')) text += '\n';
        text += fmt::format("({} {} = {})\n", mark, key.name, value);
    }
    read_program_file(text, file);  // what could not be opened again is not saved
    return text;
}

Part read_program_file(std::string_view text, const std::string& file) {
    Part part = program_part("");
    std::string code;
    std::size_t end_of_code = std::string::npos;  // while only settings and blank lines have followed it
    std::map<std::string, std::size_t> given;
    for (std::size_t number = 1; !text.empty(); ++number) {
        const std::string_view line = take_line(text);
        if (!is_setting(line)) {
            if (!trimmed(line).empty()) end_of_code = std::string::npos;
            code += line;
            continue;
        }
        try {
            read_setting(part, line, number, given);
        } catch (const InputError& error) {
            throw InputError(tr("{}, line {}: {}. Correct the line, or delete it", file, number, error.what()));
        }
        end_of_code = std::min(end_of_code, code.size());
        code += '\n';
    }
    part.program->text = code.substr(0, end_of_code);
    return part;
}

}  // namespace turnery
