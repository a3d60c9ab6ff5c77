// Draws the insert over a bar, with its angles.
#pragma once

#include "tooling/tool.hpp"
#include "ui/drawing/painter.hpp"

namespace turnery::ui {

/// Any kind of tool, with its holder.
void draw_whole_tool(Painter& painter, const wxRect2DDouble& area, const Tool& tool);

void draw_tool(Painter& painter, const wxRect2DDouble& area, const Tool& tool);

}  // namespace turnery::ui
