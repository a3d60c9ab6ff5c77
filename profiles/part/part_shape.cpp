#include "part/part_shape.hpp"

#include <algorithm>

namespace turnery {
namespace {

double face_top(const Contour& outside) {
    return !outside.empty() && outside.front().curve.is_face() ? outside.front().curve.end.x : 0;
}

// The radius of a contour at a Z; at a shoulder, the lesser of two if `least`.
double radius_at(const Contour& contour, double z, bool least) {
    const auto first = std::partition_point(contour.begin(), contour.end(),
                                            [&](const Edge& edge) { return edge.curve.end.z > z + same_place; });
    std::optional<double> found;
    for (auto edge = first; edge != contour.end() && edge->curve.start.z >= z - same_place; ++edge) {
        const Curve& curve = edge->curve;
        if (edge->curve.is_face()) continue;
        const double away = z - curve.centre.z;
        const double radius =
            curve.is_arc() ? curve.centre.x +
                                 std::copysign(std::sqrt(std::max(curve.radius() * curve.radius() - away * away, 0.0)),
                                               curve.sweep)
                           : std::lerp(curve.start.x, curve.end.x, (z - curve.start.z) / (curve.end.z - curve.start.z));
        found = least ? std::min(radius, found.value_or(radius)) : std::max(radius, found.value_or(radius));
    }
    return found.value_or(0);
}

// The wall is thinnest at a corner of one surface or the other, or on a curve, which is looked at closely.
void check_wall(PartShape& shape, double tube_radius, Units units) {
    constexpr double thinnest = 0.02;  // mm
    for (const Surface surface : {Surface::outside, Surface::bore}) {
        for (const Edge& edge : shape.of(surface).contour) {
            if (edge.curve.is_face()) continue;
            for (const Point point : edge.curve.chords(thinnest / 4)) {
                const double hole = std::max(radius_at(shape.bore.contour, point.z, false), tube_radius);
                const double outer = radius_at(shape.outside.contour, point.z, true);
                if (hole == 0 || outer - hole >= thinnest) continue;
                Profile& profile = surface == Surface::bore ? shape.bore : shape.outside;
                profile.problems.push_back(
                    {edge.segment, Field::start_diameter,
                     tr("at Z{} the hole of {} leaves no wall under the outside of {}", fixed_length(point.z, units),
                        shown_length(Diameter::of_radius(hole), units),
                        shown_length(Diameter::of_radius(outer), units))});
                return;
            }
        }
    }
}

}  // namespace

PartShape shape_of(const Part& part, bool stock_known) {
    const std::optional<Diameter> stock = stock_known ? part.stock.diameter : std::nullopt;
    const double tube_radius = stock_known ? part.stock.bore.radius() : 0;
    PartShape shape{profile_of(part.segments, stock, part.units,
                               {.end_radius = part.part_off ? std::optional(0.0) : std::nullopt})};
    const Contour& outside = shape.outside.contour;
    shape.bore = profile_of(part.bore, std::nullopt, part.units, {face_top(outside), tube_radius, Surface::bore});
    if (outside.empty() || !shape.outside.problems.empty() || (!part.bore.empty() && !shape.bore.shapes.back()))
        return shape;

    if (!part.bore.empty()) {
        const double beyond = outside.back().curve.end.z - shape.bore.shapes.back()->end.z;
        if (beyond > same_place) {
            shape.bore.problems.push_back(
                {part.bore.size() - 1, Field::length,
                 tr("the bore is {} longer than the part", shown_length(beyond, part.units))});
            return shape;
        }
        shape.through = part.part_off && beyond > -same_place && outside.back().curve.is_face();
        if (shape.through)
            shape.bore = profile_of(part.bore, std::nullopt, part.units,
                                    {face_top(outside), outside.back().curve.start.x, Surface::bore});
    }
    for (const Edge& edge : shape.bore.contour) {
        if (!shape.bore.problems.empty() || edge.curve.is_face() ||
            edge.curve.bounds().low.x > tube_radius - same_place)
            continue;
        shape.bore.problems.push_back({edge.segment, Field::start_diameter,
                                       tr("this is smaller than the tube's bore of {}",
                                          shown_length(Diameter::of_radius(tube_radius), part.units))});
    }
    if (shape.bore.problems.empty() && (!part.bore.empty() || tube_radius > 0))
        check_wall(shape, tube_radius, part.units);
    return shape;
}

Contour section_of(const PartShape& shape, const Part& part, double back) {
    Contour section = shape.outside.contour;
    if (section.empty()) return section;
    const auto run_to = [](Contour& contour, Point place) {
        const Edge last = contour.back();
        if (distance(last.curve.end, place) > same_place)
            contour.push_back({line(last.curve.end, place), last.segment, last.surface, false});
    };
    const bool sound = shape.outside.problems.empty() && shape.bore.problems.empty();
    const double tube_radius = sound ? part.stock.bore.radius() : 0;
    if (part.part_off) back = section.back().curve.end.z;
    if (part.part_off && sound && section.back().curve.is_face()) section.back().curve.end.x = tube_radius;
    if (shape.through) {
        section.pop_back();
    } else if (!part.part_off) {
        run_to(section, {back, section.back().curve.end.x});
        run_to(section, {back, tube_radius});
    }
    if (!sound || (part.bore.empty() && tube_radius == 0)) return section;

    Contour inside = shape.bore.contour;
    if (inside.empty()) inside.push_back({line({0, face_top(section)}, {0, tube_radius})});
    if (!shape.through && tube_radius > 0) run_to(inside, {back, tube_radius});
    if (section.front().curve.is_face()) section.erase(section.begin());
    if (!shape.through && tube_radius == 0)
        section.push_back({line(section.back().curve.end, inside.back().curve.end), 0, Surface::bore, false});
    for (Edge& edge : inside) edge.curve = edge.curve.reversed();
    section.insert(section.end(), inside.rbegin(), inside.rend());
    return section;
}

}  // namespace turnery
