// DXF drawings in and out.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "part/contour.hpp"

namespace turnery {

struct DxfOptions {
    enum class End { right, left, top, bottom };
    End free_end = End::right;      // top and bottom make the axis vertical
    std::optional<double> centre;   // where the axis lies across the drawing, in mm; worked out if not given
    std::optional<Units> units;     // instead of the drawing's own
    std::string layer;              // the only one to take the outline from
    double gap = 0.05;              // mm that ends may be apart
    double tolerance = 0.002;       // mm that a fitted spline or ellipse may be off
    Units usual_units = Units::mm;  // if the drawing states none
};

struct DrawnPart {
    std::vector<Segment> segments;
    Units units = Units::mm;
    std::vector<std::string> notes;  // how the drawing was read
};

/// Throws InputError, with the place in the drawing, for a gap, an overhang or a second outline.
DrawnPart import_dxf(const std::string& text, const DxfOptions& options);

/// Both halves of the outline, and a centre line. Z0 on the axis is the origin.
std::string dxf_text(const std::vector<Curve>& outline, Units units);

}  // namespace turnery
