#include "tooling/iso_tool.hpp"

#include <algorithm>
#include <map>

#include "text/message.hpp"
#include "text/text.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

// Reads codes whatever their spacing, by runs of letters and of digits.
class CodeReader {
public:
    explicit CodeReader(std::string_view codes) : text_(lower_case(codes)) {
        if (const std::size_t with = text_.find("with"); with != std::string::npos) text_.erase(with, 4);
        std::erase_if(text_,
                      [](char letter) { return std::string_view(" -+,/").find(letter) != std::string_view::npos; });
    }

    // Takes letters and digits as the pattern has them (a and 9), or nothing.
    std::string take(std::string_view pattern) {
        const auto fits = [](char wanted, char found) {
            return wanted == 'a' ? found >= 'a' && found <= 'z' : found >= '0' && found <= '9';
        };
        if (text_.size() < pattern.size() || !std::equal(pattern.begin(), pattern.end(), text_.begin(), fits))
            return "";
        std::string taken = text_.substr(0, pattern.size());
        text_.erase(0, pattern.size());
        return taken;
    }

private:
    std::string text_;
};

// Each is just sharp enough for the finest pitch that it is named for, and serves for any coarser one.
void add_other_thread_forms(std::vector<Tool>& tools) {
    std::vector<Tool> inside;
    const auto add = [&](double angle, double tip, const std::string& name, double bore, double shank) {
        Tool tool{angle > 45 ? tip : 0, 60, angle, Tool::Kind::threading, 0, 10, 12, "Outside " + name};
        tool.flat = angle > 45 ? 0 : tip;
        tools.push_back(tool);
        if (bore == 0) return;
        tool.kind = Tool::Kind::inside_threading;
        tool.name = fmt::format("Inside {}, bore {} mm", name, decimal(bore, 1));
        tool.width = bore;
        tool.shank = shank;
        tool.reach = std::ceil(4 * shank) + 5;
        inside.push_back(tool);
    };
    add(55, 0.12, "55°, 28 tpi up", 8, 5.5);
    add(55, 0.18, "55°, 19 tpi up", 0, 0);
    add(55, 0.24, "55°, 14 tpi up", 16, 12);
    add(30, 0.59, "Tr 2 up", 8, 5.5);
    add(30, 0.96, "Tr 3 up", 9, 6);
    add(30, 1.32, "Tr 4 up", 12, 8.5);
    add(29, 0.52, "Acme 16 up", 7, 4.5);
    add(29, 0.8, "Acme 10 up", 10, 7);
    add(29, 1.43, "Acme 6 up", 14, 10);
    tools.insert(tools.end(), inside.begin(), inside.end());
}

}  // namespace

Tool tool_from_codes(std::string_view codes) {
    // ISO 1832 shapes, and ISO 5608 styles. On a bar the end-cutting styles lead along the bore.
    static const std::map<char, double> shapes = {{'c', 80}, {'d', 55}, {'e', 75}, {'k', 55}, {'m', 86},
                                                  {'r', 10}, {'s', 90}, {'t', 60}, {'v', 35}, {'w', 80}};
    static const std::map<char, double> styles = {
        {'a', 90}, {'b', 75},   {'d', 45},    {'e', 60},    {'g', 90}, {'h', 107.5}, {'j', 93}, {'l', 95},
        {'m', 50}, {'n', 62.5}, {'p', 117.5}, {'q', 107.5}, {'r', 75}, {'s', 45},    {'t', 60}, {'v', 72.5}};
    static const std::map<char, double> bar_styles = {{'f', 90}, {'k', 75}, {'l', 95}, {'q', 107.5},
                                                      {'u', 93}, {'w', 60}, {'y', 85}};
    const auto refuse = [&](const std::string& cause) {
        return InputError(fmt::format("{}: {}", in_quotes(codes), cause));
    };

    CodeReader reader(codes);
    const std::string bar = reader.take("a99a");
    const std::string holder = reader.take("aaaaa");
    const std::string section = reader.take("9999");
    if (reader.take("a99").empty()) reader.take("99");
    const std::string insert = reader.take("aaaa99");
    std::string thickness = reader.take("99");
    if (thickness.empty()) thickness = reader.take("a9");
    const std::string nose = reader.take("99");
    if (holder.empty() || insert.empty() || thickness.empty() || (nose.empty() && insert[0] != 'r')) {
        throw refuse(tr("give a holder and its insert, such as SDJCR 1212 DCMT 070204"));
    }
    if (holder[1] != insert[0])
        throw refuse(tr("the holder's second letter and the insert's first name different shapes"));
    const auto& style_table = bar.empty() ? styles : bar_styles;
    if (!shapes.contains(insert[0]) || !style_table.contains(holder[2]) ||
        std::string_view(bar.empty() ? "rln" : "r").find(holder[4]) == std::string_view::npos) {
        throw refuse(tr("Turnery does not turn with that shape, style or hand; enter the tool by its angles"));
    }
    const bool round = insert[0] == 'r';
    Tool tool{round ? std::stod(insert.substr(4)) / 2 : std::stod(nose) / 10, round ? 90 : style_table.at(holder[2]),
              shapes.at(insert[0]), holder[4] == 'l' ? Tool::Kind::left_hand : Tool::Kind::turning};
    tool.name = trimmed(codes);
    tool.shank = section.empty() ? 12 : std::stod(section.substr(2));
    tool.reach = std::max(1.25 * tool.shank, 3 * tool.nose_radius);
    if (!bar.empty()) {
        tool.kind = Tool::Kind::boring;
        tool.shank = std::stod(bar.substr(1, 2));
        tool.width = std::ceil(1.25 * tool.shank + Tool::bar_slack);
        tool.reach = 5 * tool.shank;
    }
    require_sound(tool);
    return tool;
}

Tool common_drill(double size, Units units) {
    return {0, 90, 118, Tool::Kind::drill, size, std::round(14 + 6 * size), 32, "Drill " + shown_length(size, units)};
}

std::vector<Tool> standard_tools() {
    using enum Tool::Kind;
    std::vector<Tool> tools;
    for (const char* codes :
         {"SDJCR 1212 DCMT 070204", "SDJCL 1212 DCMT 070204", "SVJBR 1212 VBMT 110302", "SCLCR 1212 CCMT 060208",
          "SDNCN 1212 DCMT 070204", "SRDCN 1212 RCMT 0602M0", "S06H-SCLCR CCMT 060202", "S10K-SDUCR DCMT 070204"}) {
        tools.push_back(tool_from_codes(codes));
    }
    tools.front().offset = Point{};
    tools.push_back({0.2, 95, 70, turning, 0, 10, 8, "HSS knife tool"});
    tools.push_back({0.1, 90, 90, blade, 1.5, 10, 12, "Blade 1.5 mm"});
    tools.push_back({0.2, 90, 90, blade, 2, 16, 12, "Blade 2 mm"});
    tools.push_back({0.2, 90, 90, blade, 3, 26, 16, "Blade 3 mm"});
    for (const double pitch : {0.4, 1.0, 1.5, 2.0}) {
        tools.push_back({std::round(1443.4 * pitch) / 1e4, 60, 60, threading, 0, 10, 12,
                         fmt::format("Outside threading, pitch {} up", decimal(pitch, 1))});
    }
    tools.push_back({0.05, 60, 60, inside_threading, 8, 25, 5.5, "Inside threading 60°, bore 8 mm"});
    tools.push_back({0.1, 60, 60, inside_threading, 16, 40, 12, "Inside threading 60°, bore 16 mm"});
    for (const double size : {2.0, 3.0, 4.0, 5.0, 6.0, 6.8, 8.0, 8.5, 9.0, 10.0, 11.0, 12.0, 14.0, 16.0, 20.0})
        tools.push_back(common_drill(size, Units::mm));
    tools.push_back({0, 90, 90, spot_drill, 6, 25, 32, "Spot drill 6 mm"});
    for (const auto& [blade_width, bore, shank] : {std::array{1.0, 8.0, 5.0}, {1.0, 16.0, 11.0}, {2.0, 16.0, 11.0}}) {
        tools.push_back({0.1, 90, 90, inside_blade, bore, 4 * shank + 5, shank,
                         fmt::format("Inside blade {} mm, bore {} mm", blade_width, bore)});
        tools.back().flat = blade_width;
    }
    tools.push_back({0.4, 95, 80, boring, 13, 75, 10, "Long carbide bar 10 mm"});
    tools.push_back({0, 90, 90, spot_drill, 16, 30, 32, "Countersink 16 mm"});
    tools.push_back({0.2, 95, 80, boring, 8, 42, 6, "Long carbide bar 6 mm"});
    add_other_thread_forms(tools);
    for (std::size_t i = 0; i < tools.size(); ++i) tools[i].number = static_cast<int>(i) + 1;
    return tools;
}

}  // namespace turnery
