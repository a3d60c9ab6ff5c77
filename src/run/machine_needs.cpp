#include "run/machine_needs.hpp"

#include <algorithm>

namespace turnery {

void require_machine_can(const Machine& machine, const Cut& cut) {
    if (!cut.request.dry_run) require_no_threads(*cut.job, cut.path, machine.name);
    require_offsets(*cut.job);
    bool cut_already = false;
    const auto changes =
        std::adjacent_find(cut.path.moves.begin(), cut.path.moves.end(), [&](const Move& before, const Move& after) {
            cut_already = cut_already || before.feed;
            const int tool = cut.path.passes[before.pass].tool;
            return (tool != 0 || cut_already) && tool != cut.path.passes[after.pass].tool;
        });
    if (cut.job->part().program && changes != cut.path.moves.end()) {
        throw UnsafeError(
            tr("line {}: the program changes tools, and their offsets are not known; run each tool's part of it alone",
               changes[1].line));
    }
    if (cut.request.dry_run) return;
    const SpindleDrive& drive = machine.spindle;
    for (const Move& move : cut.path.moves) {
        if (move.feed && move.feed->per == Feed::Per::thread)
            throw UnsafeError(
                tr("line {}: {} has no spindle sensor, so it cannot cut a thread", move.line, machine.name));
        if (move.spindle.rotation == Spindle::Rotation::stopped) continue;
        if (move.spindle.surface_speed && drive.control != SpindleDrive::Control::pwm) {
            throw UnsafeError(
                tr("this machine cannot vary its spindle speed; give a fixed rpm instead of a surface speed"));
        }
        if (move.spindle.rpm > drive.max_rpm || move.spindle.rpm < drive.min_rpm) {
            throw UnsafeError(tr("the job asks for {} rpm, and this spindle runs from {} to {} rpm",
                                 decimal(move.spindle.rpm, 0), decimal(drive.min_rpm, 0), decimal(drive.max_rpm, 0)));
        }
    }
}

void require_outside_bar(Point tip, const Setup& setup) {
    constexpr double skimmed = 1;  // mm that may have been cut away by hand, to touch off
    if (tip.z > -skimmed || tip.x > setup.stock_radius - skimmed || tip.x < setup.tube_radius) return;
    throw UnsafeError(tr("by its zero the tool is inside the bar; touch off again, or jog it clear"));
}

}  // namespace turnery
