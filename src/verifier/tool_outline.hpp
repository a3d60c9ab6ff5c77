// The tool as polygons, about its tip. Each is convex and counterclockwise.
#pragma once

#include "tooling/tool.hpp"
#include "verifier/polygon.hpp"

namespace turnery {

/// The part that may cut. An outside tool's edges run on to `height` above the nose centre. `swell` grows it all round.
Polygon outline_of(const Tool& tool, double height, double swell = 0);

/// The direction midway between the edges of an outside turning tool; none for any other.
std::optional<Point> opening_of(const Tool& tool);

/// The parts that must touch nothing: the holder, and a bar's shank.
std::vector<Polygon> holder_of(const Tool& tool);

/// For drawing: any holder, and last the part that cuts, at about its real size.
std::vector<Polygon> picture_of(const Tool& tool);

/// How far towards the chuck from its tip any of the tool reaches, with the tip at this radius.
double reach_ahead(const Tool& tool, double tip_radius, double stock_radius);

Polygon moved(Polygon polygon, Point by);
Bounds bounds_of(const Polygon& polygon);
Polygon corners_of(const Bounds& box);

}  // namespace turnery
