#include "planner/planner.hpp"

#include <algorithm>

#include "planner/pass_writer.hpp"
#include "profiles/units.hpp"

namespace turnery {
namespace {

// Distances in mm.
constexpr double safe_gap = 2;                           // between the safe point and the bar
constexpr double raw_gap = 1;                            // over the bar as it came, which may run out
constexpr double cut_gap = 0.3;                          // over a surface that this job has cut
constexpr double lead_in = 0.5;                          // fed through air ahead of an open end
constexpr double past_centre = 0.1;                      // so that a tool set a little off leaves no pip
constexpr double thickest_skipped = 0.8 * rough_leeway;  // a sliver that is not worth a roughing pass
static_assert(thickest_skipped < past_centre, "a skipped sliver must not stand on the axis");

int steps_needed(double whole, double step) { return static_cast<int>(std::ceil(whole / step - 1e-9)); }

// All heights and Zs in here are those of the nose centre.
class Turning {
public:
    explicit Turning(const JobSetup& setup)
        : setup_(setup),
          cutting_(setup.cutting),
          wedge_(wedge_of(setup.tool)),
          top_(setup.stock_radius + wedge_.nose),
          writer_(setup.tool, safe_point(setup), cutting_.spindle()) {
        const double reach = wedge_.nose + cutting_.allowance + safe_gap;
        const double overhang = wedge_.cuts_square() ? 0 : (top_ + 2 * reach) / -std::tan(wedge_.leading);
        floor_ = level(-past_centre, {setup.part_end() - 2 * reach, setup.stock_face + reach + overhang});
        std::vector<Curve> outline;
        for (const Edge& edge : setup.contour) outline.push_back(edge.curve);
        outline.push_back(line({setup.part_end(), setup.stock_radius}, {extent(floor_).from, setup.stock_radius}));
        part_ = skyline_of(outline);

        choose_finish_passes();
    }

    Path plan() {
        const Skyline bar = clear_of_bar(face());
        step_down(bar);
        writer_.withdraw();
        finish(bar);
        writer_.withdraw();
        return writer_.path();
    }

private:
    [[nodiscard]] Skyline clear_of_part(double gap) const { return envelope(part_, wedge_, gap, floor_); }

    [[nodiscard]] Skyline clear_of_bar(double end) const {
        return envelope(level(setup_.stock_radius, {extent(floor_).from, end}), wedge_, 0, floor_);
    }

    [[nodiscard]] double skin_after(int pass) const {
        return cutting_.allowance * (finish_passes_ - pass) / finish_passes_;
    }

    // In an inside corner one pass of the nose can lie much further from the last than the skin is thick.
    [[nodiscard]] bool stays_within(int pass, double reach, const Skyline& bar) const {
        const Skyline before = lower(bar, clear_of_part(skin_after(pass - 1)));
        return stretches_below(clear_of_part(skin_after(pass)), sunk(before, reach)).empty();
    }

    // An allowance that would make too thick a chip comes off in several equal passes. What is then to spare in the
    // first of them may be left by roughing.
    void choose_finish_passes() {
        // Over the sharpest outside corner that the tool can leave, a skin this thick makes a full chip.
        const double corner = radians(180) - wedge_.trailing - std::min(radians(180) - wedge_.leading, radians(90));
        const double thickest_skin = cutting_.depth_of_cut * (1 + std::sin(corner / 2)) / 2;
        const Skyline bar = clear_of_bar(setup_.stock_face);
        finish_passes_ = std::max(1, steps_needed(cutting_.allowance, thickest_skin));
        for (int pass = 1; pass <= finish_passes_; ++pass) {
            require_few_passes(static_cast<std::size_t>(finish_passes_));
            if (stays_within(pass, cutting_.depth_of_cut + same_place, bar)) continue;
            finish_passes_ += 1 + finish_passes_ / 3;
            pass = 0;
        }
        sliver_ = std::clamp(thickest_skin - cutting_.allowance / finish_passes_, 0.0, thickest_skipped);
        while (sliver_ > 0 && !stays_within(1, cutting_.depth_of_cut - sliver_, bar)) {
            sliver_ = sliver_ > thickest_skipped / 3 ? sliver_ / 2 : 0;
        }
    }

    // Faces down to the allowance, and returns the Z of the bar's new end. A tool whose leading edge runs ahead of
    // its nose cannot face: it would take the whole corner at once, so the stepdowns take the end instead.
    double face() {
        const double extra = setup_.stock_face - cutting_.allowance;
        if (extra <= same_place || !wedge_.cuts_square()) return setup_.stock_face;
        const int passes = std::max(1, steps_needed(extra, cutting_.depth_of_cut));
        const double thickness = extra / passes;
        // The sloping back of the insert leaves a pip on the axis, which feeding back along the axis removes.
        const double cleared = wedge_.nose + (wedge_.nose / std::cos(wedge_.trailing) + past_centre) /
                                                 std::tan(radians(setup_.tool.trailing_edge()));
        for (int i = 1; i <= passes; ++i) {
            const double z = setup_.stock_face - i * thickness + wedge_.nose;
            std::vector<Curve> curves{line({z, top_}, {z, -past_centre})};
            const double pip = thickness - std::max(cleared, 0.0) / 2;
            if (pip > 0) curves.push_back(line(curves[0].end, curves[0].end + Point{pip, 0}));
            writer_.cut({Phase::rough, Pass::Kind::facing}, cutting_.feed(Phase::rough), {top_ + raw_gap, {0, raw_gap}},
                        curves, {cut_gap, cut_gap * std::min(std::tan(wedge_.trailing), 1.0)});
        }
        return cutting_.allowance;
    }

    // Each pass feeds along a level and follows the allowance wherever that rises through the layer, so nothing
    // is cut twice and no staircase is left. One hollow is finished before the next.
    void step_down(const Skyline& bar) {
        struct Hollow {
            Stretch stretch;
            int layer;
        };
        const Skyline goal = clear_of_part(cutting_.allowance);
        const auto height = [&](int layer) { return top_ - layer * cutting_.depth_of_cut; };
        std::vector<Hollow> waiting;
        for (const Stretch stretch : stretches_below(goal, bar)) waiting.push_back({stretch, 0});
        while (!waiting.empty()) {
            const auto [stretch, layer] = waiting.back();
            waiting.pop_back();
            const Skyline bottom = clipped(goal, stretch);
            if (height(layer) - lowest(bottom) <= sliver_) continue;
            const Skyline next_level = level(height(layer + 1), stretch);
            const Stretch around{stretch.from, stretch.to + 2 * lead_in};
            const Skyline air = lower(clipped(bar, around), upper(clipped(goal, around), level(height(layer), around)));
            cut_below({Phase::rough, Pass::Kind::turning}, upper(bottom, next_level), air,
                      height(std::max(layer - 1, 0)), layer == 0 ? raw_gap : cut_gap);
            for (const Stretch deeper : stretches_below(bottom, next_level)) waiting.push_back({deeper, layer + 1});
        }
    }

    void finish(const Skyline& bar) {
        for (int pass = 1; pass <= finish_passes_; ++pass) {
            cut_below({Phase::finish, Pass::Kind::contour}, clear_of_part(skin_after(pass)),
                      lower(bar, clear_of_part(skin_after(pass - 1) + rough_leeway)), top_, raw_gap);
        }
    }

    // Follows `course` wherever it is below `air`, the lowest that the nose can be without cutting.
    void cut_below(Pass pass, const Skyline& course, const Skyline& air, double clear_height, double gap) {
        const std::vector<Stretch> stretches = stretches_below(course, air);
        for (auto stretch = stretches.rbegin(); stretch != stretches.rend(); ++stretch) {
            std::vector<Curve> curves = curves_of(clipped(course, *stretch));
            if (curves.empty()) continue;
            const Point start = curves.front().start;
            const Point end = curves.back().end;
            const double wall_top = highest(clipped(air, {end.z + same_place, end.z + 2 * same_place}));
            if (wall_top > end.x + 1e-4) curves.push_back(line(end, {end.z, wall_top}));
            // An open end is entered along the cut, anything else from above.
            const Stretch ahead{start.z + lead_in / 2, start.z + lead_in};
            const bool open_end =
                highest(clipped(air, {start.z + same_place, ahead.to})) <= start.x + same_place &&
                highest(clipped(air, ahead)) <= std::max(start.x - cut_gap / 10, same_place - past_centre);
            const Approach approach{clear_height + gap, open_end ? Point{lead_in, 0} : wedge_.lift() * gap};
            writer_.cut(pass, cutting_.feed(pass.phase), approach, curves, wedge_.lift() * cut_gap);
        }
    }

    const JobSetup& setup_;
    const Cutting& cutting_;
    Wedge wedge_;
    double top_;
    PassWriter writer_;
    Skyline floor_;
    Skyline part_;
    int finish_passes_ = 1;
    double sliver_ = 0;
};

}  // namespace

Point safe_point(const JobSetup& setup) { return {setup.stock_face + safe_gap, setup.stock_radius + safe_gap}; }

Path plan_path(const JobSetup& setup) { return Turning(setup).plan(); }

}  // namespace turnery
