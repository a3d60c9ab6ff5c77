#include "verifier/tool_outline.hpp"

#include "profiles/units.hpp"

namespace turnery {

Polygon outline_of(const Tool& tool, double height, double swell) {
    const Point centre = tool.tip_to_centre();
    const double radius = tool.nose_radius + swell;
    const Point leading = towards(radians(tool.leading_edge()));
    const Point trailing = towards(radians(tool.trailing_edge()));
    const Curve nose{centre + left_of(leading) * radius, centre - left_of(trailing) * radius, centre,
                     radians(180 - tool.insert_angle)};
    Polygon outline = radius > chord_error / 10 ? nose.chords(chord_error) : Polygon{nose.at(nose.length() / 2)};
    const auto run_on = [&](Point from, Point edge) { return from + edge * ((centre.x + height - from.x) / edge.x); };
    outline.push_back(run_on(nose.end, trailing));
    outline.push_back(run_on(nose.start, leading));
    return outline;
}

Polygon moved(Polygon polygon, Point by) {
    for (Point& corner : polygon) corner = corner + by;
    return polygon;
}

Bounds bounds_of(const Polygon& polygon) {
    Bounds bounds;
    for (const Point corner : polygon) bounds.add(corner);
    return bounds;
}

}  // namespace turnery
