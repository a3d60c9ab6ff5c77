#include "planner/work/drilling.hpp"

#include <algorithm>

namespace turnery {
namespace {

constexpr double size_doubt = 0.0005;  // mm, on radius: a drill this much too large is the size of the hole
constexpr double break_through = 1.5;  // mm that its full diameter goes past the end of a part that is parted off

double point_length(const Tool& drill) { return drill.width / 2 / std::tan(radians(drill.insert_angle / 2)); }

}  // namespace

Skyline drilled_hole(const Tool& drill, double point, double end) {
    const Point lip{point + point_length(drill), drill.width / 2};
    const std::array curves = {line({std::max(end, lip.z) + 1, lip.x}, lip), line(lip, {point, 0})};
    return skyline_of(curves);
}

std::optional<double> drill_depth(const Workpiece& work, const Tool& drill, const Setup& setup) {
    if (setup.bore.empty()) return std::nullopt;
    const Skyline room = raised(clipped(work.wanted_hole(), {setup.part_end(), 0}), size_doubt);
    const auto fits = [&](double point) { return stretches_below(room, drilled_hole(drill, point, 0)).empty(); };
    double deep = setup.through ? setup.part_end() - break_through - setup.run_out() - point_length(drill)
                                : setup.bore.back().curve.end.z;
    double shallow = 0;
    if (fits(deep)) return deep;
    while (shallow - deep > 1e-4) (fits((deep + shallow) / 2) ? shallow : deep) = (deep + shallow) / 2;
    return shallow < -point_length(drill) ? std::optional(shallow) : std::nullopt;
}

void drill(Workpiece& work, const Tool& tool, const Setup& setup, PassWriter& writer) {
    const std::optional<double> depth = drill_depth(work, tool, setup);
    if (!depth) throw InputError(tr("{} is too large for this bore; choose another drill", label_of(tool)));
    const Skyline hole = drilled_hole(tool, *depth, work.end());
    if (stretches_below(clipped(work.hole(), {*depth, work.end()}), raised(hole, -unfelt)).empty()) return;
    const double peck = setup.cutting.peck_depth.value_or(tool.width);
    for (double from = work.end(); from > *depth;) {
        const double to = from - peck < *depth + peck / 10 ? *depth : from - peck;
        const Curve feed = line({from, 0}, {to, 0});
        // Each peck comes right out, to clear the chips.
        writer.cut(Pass::Kind::drilling, setup.cutting.feed(Phase::finish),
                   {0, {from == work.end() ? raw_gap : lead_in, 0}}, {&feed, 1}, {work.end() + raw_gap - to, 0});
        from = to;
    }
    work.open_hole(hole);
}

}  // namespace turnery
