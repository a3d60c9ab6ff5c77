#include "gcode/writer.hpp"

#include <fmt/format.h>

#include "profiles/text.hpp"

namespace turnery {

std::string program_text(const Path& path, const ProgramStyle& style) {
    const bool inch = style.units == Units::inch;
    const auto number = [&](double mm) { return decimal(inch ? mm / mm_per_inch : mm, inch ? 6 : 4); };
    const auto place = [&](Point point) { return fmt::format("X{} Z{}", number(2 * point.x), number(point.z)); };
    std::string text;
    for (const std::string& remark : style.remarks) {
        std::string safe = one_line(remark).substr(0, 100);
        for (char& letter : safe) {
            if (letter == '(' || letter == ')' || letter < 0) letter = '_';
        }
        text += fmt::format("(- {})\n", safe);
    }
    text += fmt::format("G18 {} G7 G90 G91.1 G40 G94 G64 P{}\n", inch ? "G20" : "G21", number(0.001));
    text += fmt::format("G0 X{}\nG0 Z{}\n", number(2 * path.start.x), number(path.start.z));
    std::optional<Spindle> spindle;
    std::optional<Feed> feed;
    for (const Move& move : path.moves) {
        if (move.spindle != spindle) {
            spindle = move.spindle;
            text += spindle->surface_speed
                        ? fmt::format("G96 D{} S{} M3\n", decimal(spindle->rpm, 1),
                                      exact(*spindle->surface_speed, Quantity::surface_speed, style.units))
                        : fmt::format("G97 S{} M3\n", decimal(spindle->rpm, 1));
        }
        const Curve& curve = move.curve;
        if (move.feed && move.feed != feed) {
            feed = move.feed;
            text += fmt::format("{} F{}\n", feed->per == Feed::Per::minute ? "G94" : "G95", number(feed->rate));
        }
        if (curve.is_arc() && curve.radius() > 0.002 && curve.length() * std::abs(curve.sweep) / 8 > 0.0001) {
            text += fmt::format("G{} {} I{} K{}\n", curve.sweep > 0 ? 3 : 2, place(curve.end),
                                number(curve.centre.x - curve.start.x), number(curve.centre.z - curve.start.z));
        } else {
            text += fmt::format("G{} {}\n", move.feed ? 1 : 0, place(curve.end));
        }
    }
    return text + "M5\nM2\n";
}

}  // namespace turnery
