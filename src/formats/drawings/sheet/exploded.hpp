// Puts together again what a CAD program broke into plain lines: dashed lines, dimensions and leaders.
#pragma once

#include "drawings/sheet/sheet.hpp"

namespace turnery::dxf {

/// A level or upright row of separate dashes becomes one hidden line or centre line.
void join_dashes(Sheet& sheet);

/// Finds arrowheads and sets aside the lines that carry them. Each becomes a leader, and a pair with a figure between
/// them a dimension.
void gather_arrows(Sheet& sheet);

/// Each of the lines that has a figure by its middle becomes a dimension.
void add_dimensions(Sheet& sheet, const std::vector<Curve>& spans);

}  // namespace turnery::dxf
