// Reads the lines and curves of a DXF drawing, with dxflib. A Point's z is the drawing's x, and its x the drawing's y.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "geometry/curve.hpp"
#include "text/units.hpp"

namespace turnery {

/// In mm, with blocks in place and splines and ellipses fitted. Dimensions, text and hidden layers are left out.
struct DrawnCurves {
    std::vector<Curve> outlines;
    std::vector<Curve> centre_lines;
    Units units = Units::mm;
    bool units_stated = false;
};

/// `units` overrides the drawing's own. `layer`, if given, is the only one that outlines are taken from.
/// Throws InputError if the file is damaged.
DrawnCurves read_dxf(const std::string& text, std::optional<Units> units, const std::string& layer, double tolerance);

}  // namespace turnery
