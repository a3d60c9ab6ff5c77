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

/// Throws InputError, naming the figure, if the text cannot be read.
void read_figure(Tool& tool, const ToolFigure& figure, std::string_view text, Units units);

}  // namespace turnery
