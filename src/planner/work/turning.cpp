#include "planner/work/turning.hpp"

#include <algorithm>

namespace turnery {
namespace {

constexpr double thickest_skipped = 0.8 * rough_leeway;
static_assert(thickest_skipped < past_centre, "a skipped sliver must not stand on the axis");

// mm. Roughing is taken to leave at least this over the allowance, so that the finish cut runs even with none.
constexpr double spring_cut = 0.01;

int steps_needed(double whole, double step) { return static_cast<int>(std::ceil(whole / step - 1e-9)); }

double skin_after(int pass, int passes, const Cutting& cutting) { return cutting.allowance * (passes - pass) / passes; }

}  // namespace

Skins skins_for(const View& view, const Cutting& cutting) {
    // Over the sharpest outside corner that the tool can leave, a skin this thick makes a full chip.
    const Wedge& wedge = view.wedge;
    const double corner = radians(180) - wedge.trailing - std::min(radians(180) - wedge.leading, radians(90));
    const double thickest = cutting.depth_of_cut * (1 + std::sin(corner / 2)) / 2;
    Skins skins{std::max(1, steps_needed(cutting.allowance, thickest))};

    // In an inside corner, one pass of the nose can lie much further from the last than the skin is thick.
    const Skyline air = view.clear_of_stock();
    const auto stays_within = [&](int pass, double reach) {
        if (cutting.allowance / skins.passes <= reach * std::sin(corner / 2)) return true;
        const Skyline before = lower(air, view.clear_of_part(skin_after(pass - 1, skins.passes, cutting)));
        return stretches_below(view.clear_of_part(skin_after(pass, skins.passes, cutting)), sunk(before, reach))
            .empty();
    };
    for (int pass = 1; pass <= skins.passes; ++pass) {
        require_few_passes(static_cast<std::size_t>(skins.passes));
        if (stays_within(pass, cutting.depth_of_cut + same_place)) continue;
        skins.passes += 1 + skins.passes / 3;
        pass = 0;
    }
    skins.sliver = std::clamp(thickest - cutting.allowance / skins.passes, 0.0, thickest_skipped);
    while (skins.sliver > 0 && !stays_within(1, cutting.depth_of_cut - skins.sliver)) {
        skins.sliver = skins.sliver > thickest_skipped / 3 ? skins.sliver / 2 : 0;
    }
    return skins;
}

Turning::Turning(Workpiece& work, const Tool& tool, const Cutting& cutting, PassWriter& writer)
    : work_(work),
      view_(work.view(tool)),
      cutting_(cutting),
      writer_(writer),
      wide_gap_(tool.works_inside() ? cut_gap : raw_gap),
      over_(view_.top + wide_gap_) {}

void Turning::face() {
    const Wedge& wedge = view_.wedge;
    const double extra = work_.end() - cutting_.allowance;
    if (extra <= same_place || !wedge.cuts_square()) return;
    const int passes = std::max(1, steps_needed(extra, cutting_.depth_of_cut));
    const double thickness = extra / passes;
    // The sloping back of the insert leaves a pip on the axis, which feeding back along the axis removes.
    const double pip =
        thickness -
        (wedge.nose + (wedge.nose + past_centre) / std::tan(radians(std::min(view_.tool.trailing_edge(), 90.0)))) / 2;
    for (int i = 1; i <= passes; ++i) {
        const double z = work_.end() - i * thickness + wedge.nose;
        std::vector<Curve> curves{line({z, view_.top}, {z, lowest(view_.floor)})};
        if (pip > 0) curves.push_back(line(curves[0].end, curves[0].end + Point{pip, 0}));
        writer_.cut(Pass::Kind::facing, cutting_.feed(Phase::rough), {over_, {0, raw_gap}}, curves,
                    {cut_gap, cut_gap * std::min(std::tan(wedge.trailing), 1.0)});
    }
    work_.face_to(cutting_.allowance);
}

// The stretches where a course is in the stock, and somewhere in each by more than `least` along the normal.
std::vector<Stretch> Turning::worth_cutting(const Skyline& course, const Skyline& air, double least) const {
    const std::vector<Stretch> deep = stretches_below(course, sunk(air, least));
    const double margin = 3 * least + lead_in;
    Skyline near;
    for (const Stretch stretch : deep) {
        if (!near.empty() && stretch.from - margin <= near.back().to) {
            near.back().to = stretch.to + margin;
        } else {
            near.push_back(level(view_.top + 1, {stretch.from - margin, stretch.to + margin}).front());
        }
    }
    std::vector<Stretch> stretches;
    for (const Span& span : near) {
        for (const Stretch stretch :
             stretches_below(clipped(course, {span.from, span.to}), clipped(air, {span.from, span.to})))
            stretches.push_back(stretch);
    }
    return stretches;
}

// Each pass feeds along a level and follows the allowance wherever that rises through the layer, so nothing is cut
// twice and no staircase is left. One hollow is finished before the next.
void Turning::rough(double sliver, bool again) {
    struct Hollow {
        Stretch stretch;
        int layer;
    };
    const Skyline bar = view_.clear_of_stock();
    const Skyline goal = view_.clear_of_part(cutting_.allowance);
    const double left = std::max(sliver, spring_cut);
    const auto height = [&](int layer) { return view_.top - layer * cutting_.depth_of_cut; };
    std::vector<Hollow> waiting;
    for (const Stretch stretch : again ? worth_cutting(goal, bar, left + spring_cut) : stretches_below(goal, bar))
        waiting.push_back({stretch, 0});
    while (!waiting.empty()) {
        const auto [stretch, layer] = waiting.back();
        waiting.pop_back();
        const double gap = layer == 0 ? wide_gap_ : cut_gap;
        over_ = std::max(over_, height(std::max(layer - 1, 0)) + gap);
        const Skyline bottom = clipped(goal, stretch);
        if (height(layer) - lowest(bottom) <= sliver) continue;
        const Stretch around{stretch.from, stretch.to + 2 * lead_in};
        const Skyline air = lower(clipped(bar, around), upper(clipped(goal, around), level(height(layer), around)));
        const Skyline course = upper(bottom, level(height(layer + 1), stretch));
        const std::vector<Stretch> cuts = stretches_below(course, air);
        for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) {
            cut_along(Pass::Kind::turning, clipped(course, *cut), air, gap);
            over_ = height(layer) + gap;
        }
        // Where the next layer would run out to a feather edge, it stops short.
        for (const Stretch deeper : stretches_below(bottom, level(height(layer + 1) - sliver, stretch)))
            waiting.push_back({deeper, layer + 1});
    }
    work_.cut(view_, view_.clear_of_part(cutting_.allowance + left));
}

void Turning::finish(const Skins& skins) {
    const Skyline bar = view_.clear_of_stock();
    Skyline course;
    for (int pass = 1; pass <= skins.passes; ++pass) {
        const Skyline air =
            pass == 1 ? bar
                      : lower(bar, view_.clear_of_part(skin_after(pass - 1, skins.passes, cutting_) + rough_leeway));
        course = view_.clear_of_part(skin_after(pass, skins.passes, cutting_));
        const std::vector<Stretch> cuts = stretches_below(course, air);
        for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) {
            const Skyline piece = clipped(course, *cut);
            // A second tool meets the finished surface everywhere, by rounding alone.
            const bool second = view_.tool.kind == Tool::Kind::left_hand;
            if (second &&
                (cut->to - cut->from < unfelt || stretches_below(piece, raised(clipped(air, *cut), -unfelt)).empty()))
                continue;
            over_ = view_.top + wide_gap_;
            cut_along(Pass::Kind::contour, piece, air, wide_gap_);
        }
    }
    work_.cut(view_, course);
}

// `air` is the lowest that the nose can be without cutting.
void Turning::cut_along(Pass::Kind kind, const Skyline& course, const Skyline& air, double gap) {
    std::vector<Curve> curves = curves_of(course);
    if (curves.empty()) return;
    const Point start = curves.front().start;
    const Point end = curves.back().end;
    const double wall_top = highest(clipped(air, {end.z + same_place, end.z + 2 * same_place}));
    if (wall_top > end.x + 1e-4) curves.push_back(line(end, {end.z, wall_top}));

    // An open end is entered along the cut, anything else from above.
    const Stretch ahead{start.z + lead_in / 2, start.z + lead_in};
    const double above_floor = highest(clipped(view_.floor, ahead)) + same_place;
    const bool open_end = highest(clipped(air, {start.z + same_place, ahead.to})) <= start.x + same_place &&
                          highest(clipped(air, ahead)) <= std::max(start.x - cut_gap / 10, above_floor);
    if (const double sunk_by = highest(clipped(air, {start.z - 2 * same_place, start.z - same_place})) - start.x;
        !open_end && sunk_by > 1e-4) {
        curves.insert(curves.begin(), line(start + view_.wedge.lift() * sunk_by, start));
    }
    writer_.cut(kind, cutting_.feed(kind == Pass::Kind::contour ? Phase::finish : Phase::rough),
                {over_, open_end ? Point{lead_in, 0} : view_.wedge.lift() * gap}, curves, view_.wedge.lift() * cut_gap);
}

}  // namespace turnery
