#include "gcode/writer.hpp"

#include <algorithm>
#include <utility>

#include "gcode/block_writer.hpp"
#include "gcode/take_up_moves.hpp"

namespace turnery {
namespace {

std::vector<Placing> way_to(Point place) { return {{{std::nullopt, place.x}}, {{place.z, std::nullopt}}}; }

// In the coordinates of the tool that was touched off. A change of tool makes no move; the first move after it does.
Path less_offsets(Path path, const std::map<int, Point>& offsets) {
    std::optional<Point> at;
    for (Move& move : path.moves) {
        const auto found = offsets.find(path.passes[move.pass].tool);
        if (found != offsets.end()) move.curve = move.curve.moved(found->second * -1);
        if (!at) path.start = move.curve.start;
        move.curve.start = std::exchange(at, move.curve.end).value_or(path.start);
    }
    return path;
}

// grblHAL refuses G95 unless it can see the spindle turn. It takes G96's radius from X, which is not the tip's radius
// once a tool's offset has been taken off.
Path for_grblhal(const Path& path, const ProgramStyle& style) {
    const bool has_sensor = style.machine && style.machine->spindle.index;
    Path result{path.start, {}, path.passes};
    for (const Move& move : path.moves) {
        const Feed::Per per = move.feed.value_or(Feed{}).per;
        const auto offset = style.tool_offsets.find(path.passes[move.pass].tool);
        const bool fix_speed =
            move.spindle.surface_speed && offset != style.tool_offsets.end() && offset->second.x != 0;
        if (per == Feed::Per::thread || (!fix_speed && (has_sensor || per == Feed::Per::minute))) {
            result.moves.push_back(move);
            continue;
        }
        for (Move& piece : at_fixed_speeds(move)) {
            if (!fix_speed) piece.spindle = move.spindle;
            result.moves.push_back(piece);
        }
    }
    return result;
}

// A grblHAL as it comes refuses each of these codes.
void write_needs(BlockWriter& writer, const std::vector<std::string>& lines) {
    writer.comment("G7 needs lathe mode: set setting 32 to 2");
    for (const auto& [code, need] :
         {std::pair{"G95", "G95 needs a spindle encoder"},
          {"G33", "G33 needs a spindle encoder with an index pulse, and grblHAL built with spindle sync"},
          {"G43 H", "G43 H needs a tool table: grblHAL built with N_TOOLS, and the offset of each tool entered"}}) {
        const auto has_it = [start = code](const std::string& line) { return line.starts_with(start); };
        if (std::any_of(lines.begin(), lines.end(), has_it)) writer.comment(need);
    }
}

void write_moves(BlockWriter& writer, const Path& path, const ProgramStyle& style,
                 const std::vector<Placing>& placings) {
    const auto name_of_tool = [&](int number) {
        return style.tool_names.contains(number) ? style.tool_names.at(number) : "";
    };
    std::optional<std::size_t> operation;
    const auto name_operation = [&](const Pass& pass) {
        if (std::exchange(operation, pass.operation) != pass.operation && pass.operation < style.operations.size())
            writer.comment(style.operations[pass.operation]);
    };
    if (!path.passes.empty()) name_operation(path.passes.front());
    int tool = path.passes.empty() ? 0 : path.passes.front().tool;
    if (tool != 0) writer.change_tool(tool, name_of_tool(tool), !style.tool_offsets.empty());
    if (!path.moves.empty()) writer.set_modes(path.moves.front().modes);
    for (const Placing& placing : placings) writer.place(placing);
    bool turning = false;
    for (const Move& move : path.moves) {
        name_operation(path.passes[move.pass]);
        if (const int next = path.passes[move.pass].tool; std::exchange(tool, next) != next) {
            writer.change_tool(tool, name_of_tool(tool), !style.tool_offsets.empty());
            turning = false;
            if (style.placings.empty()) {
                for (const Placing& placing : way_to(move.curve.start)) writer.place(placing);
            }
        }
        writer.set_modes(move.modes);
        writer.set_spindle(move.spindle);
        const bool turns = move.spindle.rotation != Spindle::Rotation::stopped;
        if (!std::exchange(turning, turns) && turns) writer.move({.dwell = style.spindle_seconds});
        writer.move(move);
    }
    writer.set_spindle({.rotation = Spindle::Rotation::stopped});
    writer.set_modes({});
}

}  // namespace

std::string program_text(const CheckedPath& checked, const ProgramStyle& style) {
    const bool on_tape = style.dialect == Dialect::fanuc;
    BlockWriter writer(style.dialect, style.units);
    if (on_tape) writer.add("%\nO0001");
    for (const std::string& remark : style.remarks) writer.comment(remark);
    // Speeds are worked out first, while X is still the tip's radius.
    Path path = checked.path();
    if (style.dialect == Dialect::grbl) path = at_fixed_speeds(path);
    if (style.dialect == Dialect::grblhal) path = for_grblhal(path, style);
    path = less_offsets(path, style.tool_offsets);
    std::vector<Placing> placings = style.placings.empty() ? way_to(path.start) : style.placings;
    if (style.dialect == Dialect::grbl) {
        writer.comment("X is a radius");
        if (const Point slack = style.machine ? slack_of(*style.machine) : Point{}; slack != Point{}) {
            writer.comment("Backlash is taken up for " + style.machine->name +
                           "\nTouch off moving towards the chuck and the centre");
            // Out and back, so that each screw is against a known flank.
            for (const Point place : {path.start + slack * 2, path.start}) {
                for (const Placing& placing : way_to(place)) placings.push_back(placing);
            }
            path = with_take_up(path, *style.machine, slack, {});
        }
    }
    BlockWriter body(style.dialect, style.units);
    write_moves(body, path, style, placings);
    const std::vector<std::string> moves = body.take_lines();
    if (style.dialect == Dialect::grblhal) write_needs(writer, moves);
    writer.preamble();
    for (const std::string& line : moves) writer.add(line);
    if (style.dialect == Dialect::grblhal) writer.add("G8");  // G7 outlasts M2, and doubles every X that is reported
    writer.add(on_tape ? "M30\n%" : "M2");
    std::string text;
    for (const std::string& line : writer.take_lines()) text += line + '\n';
    return text;
}

}  // namespace turnery
