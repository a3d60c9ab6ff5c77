// Measuring a tool by touch, and correcting it by what it has cut.
#include "run/run_control.hpp"

namespace turnery {

void RunControl::measure_tool(Axis axis, double mm, const KeepOffsets& keep) {
    require_idle();
    ToolPost& post = state_.post;
    if (!post.fitted()) throw NeedsTool();
    Tool tool = *post.fitted();
    if (drive_->abilities().knows_tools)
        throw UnsafeError(tr("the simulated lathe needs no offsets; connect to a real one to measure a tool"));
    if (is_reference(tool))
        throw UnsafeError(tr("the others are measured from this tool, so touch off with it instead"));
    const std::optional<Point> counted = state_.zero.known() ? post.place_of(tool) : state_.zero.aside();
    if (!counted)
        throw UnsafeError(tr("first touch off with a tool that is measured; then fit this one, and touch with it"));
    if (!(std::abs(mm) <= 1e4)) throw InputError(tr("that is no place for a tool to be"));

    PerAxis<std::optional<double>> touches = post.touches;
    touches[axis] = along(axis, *counted - drive_->status().tip) + mm;
    if (!tool.offset && !(touches.z && touches.x)) {
        post.touches = touches;
        return;
    }
    ToolPost after = post;
    if (touches.x) {
        tool = after.found_at(tool, {touches.z.value_or(tool.offset.value_or(Point{}).z), *touches.x});
    } else {
        tool = after.found_along_bed(tool, touches.z.value());
    }
    keep({tool});
    post = after;
    ++revision_;
    if (touches.x) {
        corrected_since_cut_.erase(tool.number);
        std::erase_if(sizes_cut_, [&](const TurnedSize& size) { return size.tool.is_same(tool); });
    }
    state_.zero.forget_tip(counted);
    take_up(tool);
}

void RunControl::correct_tool(const Tool& tool, double oversize, std::span<const Tool> library,
                              const KeepOffsets& keep) {
    constexpr double most_believed = 0.5;  // mm on radius
    require_idle();
    if (drive_->abilities().knows_tools)
        throw UnsafeError(tr("the simulated lathe's tools need no correction; connect to a real one"));
    if (!(std::abs(oversize) <= most_believed))
        throw UnsafeError(
            tr("that is too far out for a correction; measure the part again, or measure the tool by touch"));
    ToolPost& post = state_.post;
    const bool counted = post.last_known() && post.last_known()->is_same(tool);
    if (counted && !post.fitted()) throw NeedsTool();
    const double more = oversize - corrected_since_cut_[tool.number];
    ToolPost after = post;
    const std::vector<Tool> changed = after.found_further_out(tool, more, library);
    if (!changed.empty()) keep(changed);
    for (const Tool& each : changed) {
        if (after.fitted() && after.fitted()->is_same(each)) after.fit(each);
    }
    post = after;
    ++revision_;
    corrected_since_cut_[tool.number] = oversize;
    state_.bar.was_cut_oversize(tool, more);
    // While the zero is set aside, the count is still that of the tool before.
    if (counted && !state_.zero.aside()) move_tip_by({0, more});
}

}  // namespace turnery
