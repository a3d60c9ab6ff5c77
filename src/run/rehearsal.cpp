#include "run/rehearsal.hpp"

#include "run/run_control.hpp"

namespace turnery {

void cut_earlier_passes(CutBar& bar, const Cut& cut) {
    const Path& whole = cut.job->planned_path();
    const Tool in_post = bar.tool();
    for (std::size_t i = 0; i < whole.first_move(cut.first_pass); ++i) {
        bar.change_tool(cut.job->setup().tool_numbered(whole.passes[whole.moves[i].pass].tool));
        bar.sweep(whole.moves[i].curve);
    }
    bar.change_tool(in_post);
}

std::vector<SegmentError> measure_cut(const CutBar& bar, const Cut& cut) {
    if (cut.request.dry_run) return {};
    return measure_bar(bar.pieces(), cut.job->setup(), cut.job->check(), cut.request.phases.value_or(Phase::finish));
}

RunResult rehearse(const Cut& cut, const Machine& machine, bool compensate, const PulseWatcher& watcher,
                   const Progress& progress) {
    constexpr double tick = 0.05;  // seconds
    const Job& job = *cut.job;
    const auto drive =
        std::make_shared<SimulatedDrive>(machine, job.setup().bar(), job.part().tool, cut.path.start, compensate);
    drive->watch(watcher);
    cut_earlier_passes(drive->lathe().bar(), cut);
    RunControl control(drive);
    control.watch_tools([&](const Tool& tool, Point shift) { drive->lathe().change_tool(tool, shift); });
    Cut once = cut;
    once.request.cut_earlier = true;
    once.request.batch = false;
    control.start(once);
    RunStatus status = control.status();
    for (double now = tick; status.cutting; now += tick) {
        control.poll(now);
        control.resume();
        status = control.status();
        if (progress) progress(status.progress);
    }
    RunResult result{machine,
                     cut.request.phases,
                     true,
                     compensate,
                     drive->pulses(),
                     status.seconds,
                     PerAxis<PathError>{drive->path_error(Axis::z), drive->path_error(Axis::x)}};
    result.segments = measure_cut(drive->lathe().bar(), cut);
    return result;
}

}  // namespace turnery
