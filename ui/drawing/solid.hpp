// Shades a turned shape as a solid, seen from a little towards the tailstock.
#pragma once

#include <wx/image.h>

#include "ui/drawing/painter.hpp"
#include "verifier/polygon.hpp"

namespace turnery::ui {

/// `sections` are the shape's section above the axis, counterclockwise.
wxImage shaded_solid(std::span<const Polygon> sections, const Viewport& view, wxSize size, const wxColour& ground);

}  // namespace turnery::ui
