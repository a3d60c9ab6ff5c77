// Draws the insert over a bar, with its angles.
#pragma once

#include "profiles/tool.hpp"
#include "ui/painter.hpp"

namespace turnery::ui {

void draw_tool(Painter& painter, const wxRect2DDouble& area, const Tool& tool);

}  // namespace turnery::ui
