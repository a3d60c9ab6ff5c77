#include "planner/work/grooving.hpp"

#include <algorithm>

namespace turnery {
namespace {

class Grooving {
public:
    Grooving(const View& view, const Cutting& cutting, PassWriter& writer)
        : view_(view), cutting_(cutting), writer_(writer), air_(view.clear_of_stock()) {}

    void plunge(const Skyline& goal) {
        const double widest_step = 0.9 * view_.wedge.flat;
        for (const Stretch stretch : cuts_for(goal, rough_leeway)) {
            const double inset = std::min((stretch.to - stretch.from) / 2, 1e-4);
            const double last = stretch.from + inset;
            // On a slope the plunges come closer, so that no step is left that is deeper than a cut.
            for (double z = stretch.to - inset;;) {
                cut({line({z, height_at(air_, z)}, {z, height_at(goal, z)})});
                if (z <= last) break;
                double step = std::min(widest_step, z - last);
                const auto rough = [&] {
                    const Skyline between = clipped(goal, {z - step, z});
                    return highest(between) - lowest(between) > cutting_.depth_of_cut;
                };
                while (step > cutting_.depth_of_cut && rough()) step /= 2;
                z = step == z - last ? last : z - step;
            }
        }
    }

    void trace(const Skyline& course) {
        for (const Stretch stretch : cuts_for(course, unfelt)) {
            const Skyline piece = clipped(course, stretch);
            const std::vector<Stretch> bottom = stretches_below(piece, level(lowest(piece) + unfelt, stretch));
            const double middle = bottom.empty() ? stretch.from : (bottom.front().from + bottom.front().to) / 2;
            come_down(curves_of(clipped(piece, {middle, stretch.to})));
            if (stretch.to - stretch.from < 10 * unfelt) continue;
            std::vector<Curve> far_side = curves_of(clipped(piece, {stretch.from, middle}));
            std::reverse(far_side.begin(), far_side.end());
            for (Curve& curve : far_side) curve = curve.reversed();
            come_down(far_side);
        }
    }

private:
    // From the free end on.
    [[nodiscard]] std::vector<Stretch> cuts_for(const Skyline& course, double least) const {
        std::vector<Stretch> cuts = stretches_below(course, air_);
        std::erase_if(cuts, [&](Stretch cut) {
            const bool on_a_wall =
                cut.to - cut.from < 10 * unfelt &&
                std::max(height_at(course, cut.from - unfelt), height_at(course, cut.to + unfelt)) -
                        std::min(height_at(course, cut.from - unfelt), height_at(course, cut.to + unfelt)) >
                    highest(clipped(air_, cut)) - lowest(clipped(course, cut)) - unfelt;
            return on_a_wall || stretches_below(clipped(course, cut), raised(clipped(air_, cut), -least)).empty();
        });
        std::reverse(cuts.begin(), cuts.end());
        return cuts;
    }

    void come_down(std::vector<Curve> curves) {
        if (curves.empty()) return;
        const Point start = curves.front().start;
        curves.insert(curves.begin(), line({start.z, std::max(start.x, height_at(air_, start.z))}, start));
        cut(curves);
    }

    // A blade has no room at its sides, so it always leaves straight out.
    void cut(const std::vector<Curve>& curves) {
        writer_.cut(Pass::Kind::plunge, Feed{cutting_.plunge_feed}, {view_.top + raw_gap, {0, cut_gap}}, curves,
                    {0, cut_gap});
    }

    const View& view_;
    const Cutting& cutting_;
    PassWriter& writer_;
    Skyline air_;
};

}  // namespace

void groove(Workpiece& work, const Tool& blade, const Cutting& cutting, PassWriter& writer) {
    const View view = work.view(blade);
    Grooving grooving(view, cutting, writer);
    grooving.plunge(view.clear_of_part(std::min(cutting.allowance, cutting.depth_of_cut)));
    const Skyline course = view.clear_of_part(0);
    grooving.trace(course);
    work.cut(view, course);
}

void part_off(const Workpiece& work, const Tool& blade, const Setup& setup, PassWriter& writer) {
    const View view = work.view(blade);
    const double z = setup.part_end() - blade.width + blade.nose_radius;
    const double hole = lowest(clipped(work.hole(), {z - blade.nose_radius, setup.part_end()}));
    const Curve plunge = line({z, height_at(view.clear_of_stock(), z)}, {z, hole - past_centre});
    writer.cut(Pass::Kind::plunge, Feed{setup.cutting.plunge_feed}, {view.top + raw_gap, {0, raw_gap}}, {&plunge, 1},
               {0, cut_gap});
}

}  // namespace turnery
