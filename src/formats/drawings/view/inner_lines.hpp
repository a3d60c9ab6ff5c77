// The line nearest the axis at each place in a view, among those of one kind.
#pragma once

#include "drawings/view/outside.hpp"

namespace turnery::dxf {

struct InnerLine {
    Skyline surface;
    std::array<Skyline, 2> sides;  // as each is drawn
    std::vector<Stretch> keyways;  // where one side stands further out than the other
};

/// Those among the curves that have centre lines of their own. `top` is the outline.
std::vector<Bounds> off_axis_holes(const std::vector<Curve>& curves, const Side& side, const Skyline& top, double gap);

/// It leaves out the outline itself, holes that have centre lines of their own, and all that is in hatched metal.
InnerLine inner_line_of(const Halves& halves, const Outside& outside, std::vector<Curve> Side::*kind);

/// Where both sides have it, and agree.
Skyline on_both_sides(const InnerLine& line);

}  // namespace turnery::dxf
