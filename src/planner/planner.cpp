#include "planner/planner.hpp"

#include <algorithm>
#include <map>

#include "planner/work/drilling.hpp"
#include "planner/work/grooving.hpp"
#include "planner/work/threading.hpp"
#include "planner/work/turning.hpp"

namespace turnery {
namespace {

using Kind = Operation::Kind;

constexpr double safe_gap = 2;       // mm between the safe point and the bar
constexpr Point change_gap{25, 10};  // more, for the operator's hands

// The change point is in tip coordinates, so a longer tool's tip appears nearer the bar by the difference. A drill or a
// bar whose offset is not known is given room for its whole reach.
Point home_for(const Setup& setup) {
    const std::vector<Tool> tools = setup.tools();
    if (tools.size() < 2) return safe_point(setup);
    Bounds offsets;
    for (const Tool& tool : tools) offsets.add(tool.offset.value_or(Point{}));
    double unknown_length = 0;
    for (const Tool& tool : tools) {
        if (!tool.offset && tool.works_inside()) unknown_length = std::max(unknown_length, tool.reach);
    }
    const Point home = safe_point(setup) + change_gap + (offsets.high - offsets.low) + Point{unknown_length, 0};
    return {setup.tailstock_radius ? safe_point(setup).z : home.z, home.x};
}

// Seen from a rear tool post, the work must turn the other way. A drill or a right-hand thread cannot, so the
// threading tool is mounted upside down there.
Spindle spindle_for(const Step& step, const Setup& setup) {
    Spindle spindle = setup.cutting.spindle();
    if (step.tool.cuts_threads()) return {setup.cutting.thread_rpm};
    const auto at_most = [&](double rpm) {
        return std::min(spindle.rpm, std::max(std::round(rpm), setup.limits.min_rpm));
    };
    const Spindle hss{spindle.rpm, setup.hss_speed};
    if (step.kind == Kind::drill) return {at_most(hss.rpm_at(step.tool.width / 2))};
    if (step.tool.is_hss() && !setup.tool.is_hss()) spindle = {at_most(hss.rpm_at(setup.stock_radius))};
    if (step.tool.kind == Tool::Kind::blade) spindle = {at_most(spindle.rpm_at(setup.stock_radius) / 2)};
    if (setup.limits.rear_tool_post) spindle.rotation = Spindle::Rotation::reverse;
    return spindle;
}

class Planner {
public:
    explicit Planner(const Setup& setup) : setup_(setup), work_(setup), writer_(home_for(setup)) {}

    Path plan() {
        const bool numbered = setup_.tools().size() > 1 || setup_.tools() != std::vector{setup_.tool};
        for (std::size_t i = 0; i < setup_.steps.size(); ++i) {
            const Step& step = setup_.steps[i];
            const Tool& tool = step.tool;
            const double clear =
                tool.kind == Tool::Kind::drill ? 0 : work_.view(tool).top + (tool.works_inside() ? cut_gap : raw_gap);
            writer_.begin(tool, {.phase = step.phase, .tool = numbered ? tool.number : 0, .step = i},
                          spindle_for(step, setup_), clear);
            carry_out(step);
        }
        return writer_.finish();
    }

private:
    void carry_out(const Step& step) {
        switch (step.kind) {
            case Kind::face: return Turning(work_, step.tool, setup_.cutting, writer_).face();
            case Kind::drill: return drill(work_, step.tool, setup_, writer_);
            case Kind::rough_outside: return rough(step.tool, skins(finisher(Kind::finish_outside, step.tool)));
            case Kind::rough_bore: return rough(step.tool, skins(finisher(Kind::finish_bore, step.tool)));
            case Kind::groove: return groove(work_, step.tool, setup_.cutting, writer_);
            case Kind::part_off: return part_off(work_, step.tool, setup_, writer_);
            case Kind::thread_outside:
            case Kind::thread_bore:
                for (const ThreadCut& thread : setup_.threads) {
                    if ((thread.surface == Surface::bore) == step.tool.works_inside())
                        cut_thread(work_, step.tool, thread, setup_, writer_);
                }
                return;
            default:
                // A finishing tool first roughs whatever it can reach that the roughing tool could not.
                rough(step.tool, skins(step.tool));
                return Turning(work_, step.tool, setup_.cutting, writer_).finish(skins(step.tool));
        }
    }

    void rough(const Tool& tool, const Skins& skins) {
        std::optional<Tool>& last = last_rougher_[tool.works_inside()];
        const bool same_again = last && last->same_shape(tool) && !tool.works_inside();
        if (!same_again) Turning(work_, tool, setup_.cutting, writer_).rough(skins.sliver, last.has_value());
        last = tool;
    }

    [[nodiscard]] const Tool& finisher(Kind kind, const Tool& otherwise) const {
        const auto found =
            std::find_if(setup_.steps.begin(), setup_.steps.end(), [&](const Step& step) { return step.kind == kind; });
        return found == setup_.steps.end() ? otherwise : found->tool;
    }

    const Skins& skins(const Tool& tool) {
        if (!skins_.contains(tool.number)) skins_[tool.number] = skins_for(work_.view(tool), setup_.cutting);
        return skins_[tool.number];
    }

    const Setup& setup_;
    Workpiece work_;
    PassWriter writer_;
    std::map<bool, std::optional<Tool>> last_rougher_;  // outside, and in the bore
    std::map<int, Skins> skins_;
};

}  // namespace

Point safe_point(const Setup& setup) {
    return {setup.stock_face + safe_gap, std::max(setup.stock_radius, setup.tailstock_radius.value_or(0)) + safe_gap};
}

Path plan_path(const Setup& setup) { return Planner(setup).plan(); }

}  // namespace turnery
