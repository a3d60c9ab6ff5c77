// The numbers that describe a tool, listed once for the command line and the window.
#pragma once

#include <span>

#include "text/units.hpp"
#include "tooling/tool.hpp"

namespace turnery {

struct ToolFigure {
    std::string_view key;
    const char* label;
    Quantity quantity;
    std::optional<double> (*get)(const Tool&);
    void (*set)(Tool&, std::optional<double>);  // blank is 0, or for an offset "not measured"
};

std::span<const ToolFigure> tool_figures();

/// What a kind of tool calls a figure; none if it has no such figure.
std::optional<std::string> label_of(const ToolFigure& figure, Tool::Kind kind);

/// With the usual nose and angles of its kind, and no name, sizes or offset.
Tool new_tool(Tool::Kind kind);

/// Any figure that its kind does not have is put back to that of a new tool.
Tool with_own_figures(Tool tool);

/// It keeps its nose and its angles only where they mean the same on the other kind.
Tool as_kind(Tool tool, Tool::Kind kind);

/// "diameter 5 mm, point angle 118°, reach 44 mm".
std::string figures_text(const Tool& tool, Units units);

/// What it is, for someone who does not read codes: "right-hand turning tool, 55° tip, nose radius 0.4 mm".
std::string plain_words(const Tool& tool, Units units);

/// Throws InputError, naming the figure, if the text cannot be read.
void read_figure(Tool& tool, const ToolFigure& figure, std::string_view text, Units units);

}  // namespace turnery
