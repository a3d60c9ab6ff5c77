// A thread that is drawn tooth by tooth looks like a row of ring grooves.
#pragma once

#include "drawings/view/view.hpp"

namespace turnery::dxf {

/// Puts a cylinder in place of teeth that a callout names, or that one standard thread fits, and adds a callout for
/// the latter. Other teeth stay as they are drawn, and are listed in the view.
/// `factor` is true size over drawn size.
void read_teeth(View& view, double factor, std::vector<Callout>& callouts);

}  // namespace turnery::dxf
