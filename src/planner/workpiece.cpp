#include "planner/workpiece.hpp"

#include <algorithm>

namespace turnery {
namespace {

constexpr double tailstock_gap = 0.7;  // mm
constexpr double bar_gap = 0.25;       // mm between a bar's shank and the bore
constexpr double thinnest_stub = 1.5;  // mm, on radius, that holds a part until it is parted off

Skyline skyline_along(const Contour& contour, std::initializer_list<Point> onwards) {
    std::vector<Curve> curves;
    curves.reserve(contour.size() + onwards.size());
    for (const Edge& edge : contour) curves.push_back(edge.curve);
    for (const auto* point = onwards.begin(); point + 1 < onwards.end(); ++point)
        curves.push_back(line(point[0], point[1]));
    return skyline_of(curves);
}

// The radius at which a contour's last surface ends, before any face.
double last_radius(const Contour& contour) {
    const Curve& last = contour.back().curve;
    return last.start.z == last.end.z ? last.start.x : last.end.x;
}

// Behind a last surface that falls, such as a chamfer, a blade goes this much deeper, so that its corner leaves no
// burr.
double run_past(const Contour& contour) {
    const Curve& last = contour[contour.size() - std::min<std::size_t>(contour.size(), 2)].curve;
    return last.heading(last.length()).x < -0.01 ? 0.5 : 0;
}

}  // namespace

Workpiece::Workpiece(const Setup& setup) : setup_(setup), end_(setup.stock_face) {
    double reach = 0;
    double lean = 0;
    for (const Tool& tool : setup.tools()) {
        reach = std::max(reach, tool.nose_radius + tool.width);
        if (const Wedge wedge = wedge_of(tool); !wedge.cuts_square())
            lean = std::max(lean, -1 / std::tan(wedge.leading));
    }
    reach += setup.cutting.allowance + 2;
    const double end = setup.part_end();
    const double kerf = setup.kerf();
    range_ = {end - kerf - 3 * reach - setup.run_out(), end_ + reach + (setup.stock_radius + 3 * reach) * lean};
    outside_ = level(setup.stock_radius, {range_.from, end_});
    const double stub =
        std::min(std::max(last_radius(setup.contour) - run_past(setup.contour), thinnest_stub), setup.stock_radius);
    wanted_outside_ = skyline_along(
        setup.contour,
        {{end, stub}, {end - kerf, stub}, {end - kerf, setup.stock_radius}, {range_.from, setup.stock_radius}});

    hole_ = wanted_hole_ = level(setup.tube_radius, range_);
    if (setup.bore.empty()) return;
    const Point bottom{setup.bore.back().curve.end.z, last_radius(setup.bore)};
    wanted_hole_ =
        upper(hole_, skyline_along(setup.bore, {bottom, {setup.through ? range_.from : bottom.z, bottom.x}}));
}

View Workpiece::view(const Tool& tool) const {
    View seen = tool.works_inside() ? inside_view(tool) : outside_view(tool);
    if (tool.kind != Tool::Kind::left_hand) return seen;
    for (Skyline* const skyline : {&seen.part, &seen.stock, &seen.floor}) *skyline = reversed(*skyline);
    return seen;
}

View Workpiece::outside_view(const Tool& tool) const {
    const double mouth = lowest(clipped(hole_, {-same_place, end_}));
    View seen{tool,
              wedge_of(tool),
              wanted_outside_,
              outside_,
              level(mouth - past_centre, range_),
              setup_.stock_radius + tool.nose_radius};
    if (const std::vector<Point> centre = setup_.tailstock(); !centre.empty()) {
        const Point off{0, tailstock_gap};
        const Skyline cone = skyline_along({}, {centre[3] + off, centre[2] + off, centre[1] + off});
        seen.part = upper(seen.part, cone);
        seen.stock = upper(seen.stock, cone);
        seen.top = std::max(seen.top, highest(cone) + tool.nose_radius);
    }
    return seen;
}

// A bar goes only as far in as the hole is large enough for it, and only as far out as its shank clears the mouth.
View Workpiece::inside_view(const Tool& tool) const {
    const std::vector<Stretch> narrow =
        stretches_below(clipped(hole_, {range_.from, end_}), level(tool.width / 2 - same_place, range_));
    double deepest = narrow.empty() ? range_.from : narrow.back().to;
    if (setup_.through)
        deepest = std::max(
            deepest, setup_.part_end() - 2 * tool.nose_radius - setup_.cutting.allowance - 0.5 - setup_.run_out());
    View seen{tool, wedge_of(tool), flipped(clipped(wanted_hole_, {range_.from, 0})),
              flipped(clipped(hole_, {range_.from, end_}))};
    seen.top = tool.nose_radius - tool.width / 2;
    if (deepest > range_.from) seen.part = upper(seen.part, level(0, {range_.from, deepest}));
    const double mouth = seen.part.back().height(seen.part.back().to);
    const Skyline deep = level(-setup_.stock_radius - 1, range_);
    const Skyline lip = envelope(seen.part, {0, radians(90), radians(0.001)}, 0, deep);
    const double shank_room =
        tool.bar_clearance() - tool.nose_radius - setup_.cutting.allowance - rough_leeway - bar_gap;
    seen.floor =
        upper(raised(lip, -std::max(shank_room, -tool.nose_radius)), level(mouth - past_centre, {0, range_.to}));
    return seen;
}

void Workpiece::cut(const View& view, const Skyline& course) {
    const Skyline surface = surface_cut_by(course, view.wedge);
    if (view.tool.works_inside()) return open_hole(flipped(surface));
    outside_ = clipped(lower(outside_, view.tool.kind == Tool::Kind::left_hand ? reversed(surface) : surface),
                       extent(outside_));
}

void Workpiece::face_to(double z) {
    end_ = z;
    outside_ = clipped(outside_, {range_.from, z});
}

void Workpiece::open_hole(const Skyline& radius) { hole_ = clipped(upper(hole_, radius), range_); }

double Workpiece::area_left(Stretch stretch) const {
    return area_under(clipped(upper(outside_, wanted_outside_), stretch)) -
           area_under(clipped(wanted_outside_, stretch));
}

}  // namespace turnery
