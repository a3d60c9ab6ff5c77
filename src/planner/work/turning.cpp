// Roughs and finishes with a wedge-shaped tool: outside or in a bore, right-hand or left-hand.
#include <algorithm>

#include "planner/cutting.hpp"
#include "planner/work/work.hpp"

namespace turnery {
namespace {

constexpr double thickest_skipped = 0.8 * rough_leeway;
static_assert(thickest_skipped < past_centre, "a skipped sliver must not stand on the axis");

// mm. Roughing is taken to leave at least this over the allowance, so that the finish cut runs even with none.
constexpr double spring_cut = 0.01;

double skin_after(int pass, int passes, double allowance) { return allowance * (passes - pass) / passes; }

// How an allowance comes off.
struct Skins {
    int passes = 1;
    double sliver = 0;  // mm that roughing may leave on top of it, where that saves a pass
};

// As many equal passes as keep this tool's chip within the depth of cut.
Skins skins_for(const View& view, double allowance, double depth) {
    // Over the sharpest outside corner that the tool can leave, a skin this thick makes a full chip.
    const Wedge& wedge = view.wedge;
    const double corner = radians(180) - wedge.trailing - std::min(radians(180) - wedge.leading, radians(90));
    const double thickest = depth * (1 + std::sin(corner / 2)) / 2;
    Skins skins{passes_needed(allowance, thickest)};

    // In an inside corner, one pass of the nose can lie much further from the last than the skin is thick.
    const Skyline air = view.clear_of_stock();
    const auto stays_within = [&](int pass, double reach) {
        if (allowance / skins.passes <= reach * std::sin(corner / 2)) return true;
        const Skyline before = lower(air, view.clear_of_part(skin_after(pass - 1, skins.passes, allowance)));
        return stretches_below(view.clear_of_part(skin_after(pass, skins.passes, allowance)), sunk(before, reach))
            .empty();
    };
    for (int pass = 1; pass <= skins.passes; ++pass) {
        require_few_passes(static_cast<std::size_t>(skins.passes));
        if (stays_within(pass, depth + same_place)) continue;
        skins.passes += 1 + skins.passes / 3;
        pass = 0;
    }
    skins.sliver = std::clamp(thickest - allowance / skins.passes, 0.0, thickest_skipped);
    while (skins.sliver > 0 && !stays_within(1, depth - skins.sliver)) {
        skins.sliver = skins.sliver > thickest_skipped / 3 ? skins.sliver / 2 : 0;
    }
    return skins;
}

class Turning {
public:
    Turning(const Operation& operation, Workpiece& work, PassWriter& writer)
        : work_(work),
          view_(work.view(operation.tool)),
          allowance_(work.setup().cutting.allowance),
          depth_(operation.cutting.depth),
          writer_(writer),
          wide_gap_(operation.tool.works_inside() ? cut_gap : raw_gap),
          over_(view_.top + wide_gap_) {}

    // Steps down to the allowance, and may leave `sliver` on it. With `again`, the surface has been cut before, and
    // only what stands well above the allowance is taken.
    void rough(double sliver, bool again);
    void finish(const Skins& skins);

private:
    [[nodiscard]] std::vector<Stretch> worth_cutting(const Skyline& course, const Skyline& good_enough,
                                                     const Skyline& air) const;
    void cut_along(Pass::Kind kind, const Skyline& course, const Skyline& air, double gap);

    Workpiece& work_;
    View view_;
    double allowance_;
    double depth_;
    PassWriter& writer_;
    double wide_gap_;  // over raw stock; a bore has no room for more than cut_gap
    double over_;      // the height that is clear from the last cut to the next
};

// The stretches where a course is in the stock, in and around those where even `good_enough` is.
std::vector<Stretch> Turning::worth_cutting(const Skyline& course, const Skyline& good_enough,
                                            const Skyline& air) const {
    const double margin = 3 * rough_leeway + lead_in;
    Skyline near;
    for (const Stretch stretch : stretches_below(good_enough, air)) {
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
    const Skyline goal = view_.clear_of_part(allowance_);
    // What the passes leave: a sliver over a layer that stops short, and otherwise next to nothing.
    const auto left = [&](double more) {
        return upper(raised(goal, sliver + more), view_.clear_of_part(allowance_ + spring_cut + more));
    };
    const auto height = [&](int layer) { return view_.top - layer * depth_; };
    const Skyline good_enough = again ? left(unfelt) : Skyline{};
    std::vector<Hollow> waiting;
    for (const Stretch stretch : again ? worth_cutting(goal, good_enough, bar) : stretches_below(goal, bar))
        waiting.push_back({stretch, 0});
    if (again && waiting.empty()) return;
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
            if (again && stretches_below(clipped(good_enough, *cut), air).empty()) continue;
            cut_along(Pass::Kind::turning, clipped(course, *cut), air, gap);
            over_ = height(layer) + gap;
        }
        // Where the next layer would run out to a feather edge, it stops short.
        for (const Stretch deeper : stretches_below(bottom, level(height(layer + 1) - sliver, stretch)))
            waiting.push_back({deeper, layer + 1});
    }
    work_.cut(view_, left(0));
}

void Turning::finish(const Skins& skins) {
    const Skyline bar = view_.clear_of_stock();
    Skyline course;
    for (int pass = 1; pass <= skins.passes; ++pass) {
        const Skyline air =
            pass == 1 ? bar
                      : lower(bar, view_.clear_of_part(skin_after(pass - 1, skins.passes, allowance_) + rough_leeway));
        course = view_.clear_of_part(skin_after(pass, skins.passes, allowance_));
        const std::vector<Stretch> cuts = stretches_below(course, air);
        for (auto cut = cuts.rbegin(); cut != cuts.rend(); ++cut) {
            const Skyline piece = clipped(course, *cut);
            // A tool meets a surface that another has finished everywhere, by rounding alone.
            if (cut->to - cut->from < unfelt || stretches_below(piece, raised(clipped(air, *cut), -unfelt)).empty())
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
    writer_.cut(kind, {over_, open_end ? Point{lead_in, 0} : view_.wedge.lift() * gap}, curves,
                view_.wedge.lift() * cut_gap);
}

// A boring bar bends, so it takes no more than its shank allows.
Cutting cutting_for(const Operation& operation, const Setup& setup) {
    const Tool& tool = operation.tool;
    const Phase phase = phase_of(operation.kind);
    Cutting cutting = job_cutting(tool, phase, setup);
    if (!tool.works_inside()) return cutting;
    const Feed own = feed_for((0.02 + 0.01 * tool.shank) * (phase == Phase::rough ? 1 : 0.6), cutting.speed, setup);
    if (Cutting{cutting.speed, own}.feed_per_rev(setup.stock_radius) < cutting.feed_per_rev(setup.stock_radius))
        cutting.feed = own;
    cutting.depth = std::min(cutting.depth, round_figure(tool.shank / 10, Quantity::length, setup.units));
    return cutting;
}

void lay(const Operation& operation, Workpiece& work, PassWriter& writer) {
    using enum Operation::Kind;
    const bool roughing = phase_of(operation.kind) == Phase::rough;
    const Operation* const next = work.setup().find(operation.tool.works_inside() ? finish_bore : finish_outside);
    const Operation& finishing = roughing && next != nullptr ? *next : operation;
    const Skins skins = skins_for(work.view(finishing.tool), work.setup().cutting.allowance, finishing.cutting.depth);
    // A finishing tool first roughs whatever it can reach that the roughing tool could not.
    Turning(operation, work, writer).rough(skins.sliver, operation.phase == Phase::finish);
    if (!roughing) Turning(operation, work, writer).finish(skins);
}

}  // namespace

const Work turning{cutting_for, lay};

}  // namespace turnery
