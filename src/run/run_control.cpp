#include "run/run_control.hpp"

#include <algorithm>
#include <utility>

#include "run/machine_needs.hpp"

namespace turnery {
namespace {

constexpr double least_share = 0.1;
constexpr double most_share = 1.5;

bool needs_a_stop_between(const Path& path, const Move& before, const Move& after) {
    return path.passes[before.pass].tool != path.passes[after.pass].tool || before.dwell > 0 ||
           before.pause != Move::Pause::none || before.spindle != after.spindle || before.modes != after.modes;
}

Point offset_of(const std::optional<Tool>& tool) { return tool ? tool->offset.value_or(Point{}) : Point{}; }

// Whether two plans leave the same bar after their first `passes` passes, whatever their feeds and speeds.
bool cut_alike(const Path& a, const Path& b, std::size_t passes) {
    const auto end = [&](const Path& path) {
        return path.moves.begin() + static_cast<std::ptrdiff_t>(path.first_move(passes));
    };
    return std::equal(a.moves.begin(), end(a), b.moves.begin(), end(b),
                      [](const Move& one, const Move& other) { return one.curve == other.curve; });
}

}  // namespace

RunControl::RunControl(std::shared_ptr<Drive> drive, Recorder recorder)
    : drive_(std::move(drive)), recorder_(std::move(recorder)), seen_(drive_->status()) {
    if (!drive_->simulated()) return;
    for (const Axis axis : axes) zero_.touched_off(axis, 0, 0);
}

void RunControl::poll(double now) {
    now_ = now;
    drive_->poll(now);
    const DriveStatus drive = drive_->status();
    if (drive.position_losses != seen_.position_losses) zero_ = {};
    if (!drive.alarm.empty() && state_ != RunState::alarm) {
        if (cut_) end_cycle(Outcome::alarm);
        state_ = RunState::alarm;
    }
    const bool at_rest = drive.motion == Motion::idle;
    switch (state_) {
        case RunState::jogging:
            if (now > deadline_) drive_->hold();
            if (drive.motion == Motion::held) drive_->abandon();
            if (at_rest) state_ = RunState::idle;
            break;
        case RunState::homing:
            if (!at_rest) break;
            zero_.homed_at(drive_->machine(), drive.tip);
            state_ = RunState::idle;
            break;
        case RunState::dwelling:
            if (now >= deadline_) go_on();
            break;
        case RunState::running:
            if (at_rest) {
                moves_done();
            } else {
                drive_->set_outputs(outputs_for(path_.moves[current_move()]));  // surface speed follows the tip
            }
            break;
        case RunState::slowing:
            if (at_rest || drive.motion == Motion::held) state_ = RunState::held;
            break;
        case RunState::alarm:
            if (drive.alarm.empty()) state_ = RunState::idle;
            break;
        default: break;
    }
    press_buttons(drive);
    seen_ = drive;
}

void RunControl::press_buttons(const DriveStatus& drive) {
    if (drive.hold_presses != seen_.hold_presses) {
        hold();
    } else if (drive.start_presses != seen_.start_presses) {
        resume();
    }
}

std::size_t RunControl::current_move() const {
    const DriveStatus drive = drive_->status();
    const std::size_t move = drive.motion == Motion::idle && drive.alarm.empty() ? last_ : first_ + drive.move;
    return std::min(move, path_.moves.size() - 1);
}

RunStatus RunControl::status() const {
    RunStatus status{.state = state_,
                     .drive = drive_->status(),
                     .zeroed = zero_.zeroed(),
                     .homed = zero_.homed(),
                     .cutting = cut_.has_value(),
                     .waiting_for = state_ == RunState::waiting ? waiting_for_ : WaitingFor::nothing,
                     .prompt = state_ == RunState::waiting ? prompt_ : "",
                     .outcome = outcome_,
                     .passes_done = passes_done_,
                     .progress = outcome_ == Outcome::completed ? 1.0 : 0.0,
                     .seconds = in_cycle_ ? now_ - began_ : seconds_,
                     .feed_share = feed_share_,
                     .pace = pace_,
                     .parts_made = parts_made_};
    if (!in_cycle_ || path_.moves.empty()) return status;
    const std::size_t index = current_move();
    const Move& move = path_.moves[index];
    status.pass = cut_->first_pass + move.pass - std::min(move.pass, approach_passes_);
    status.line = move.line;
    const double length = move.curve.length();
    const double share = length > 0 ? std::clamp(move.curve.along(status.drive.tip) / length, 0.0, 1.0) : 0;
    const double done = std::lerp(timeline_->start_of(index), timeline_->start_of(index + 1), share);
    status.progress = done / std::max(timeline_->seconds(), 1e-9);
    status.seconds_left = (timeline_->seconds() - done) / feed_share_ / pace_;
    return status;
}

void RunControl::require_idle() const {
    if (state_ == RunState::alarm) throw UnsafeError(tr("clear the alarm first: {}", drive_->status().alarm));
    if (state_ != RunState::idle || drive_->status().motion != Motion::idle) {
        throw UnsafeError(tr("the machine is busy; wait for it, or stop it"));
    }
}

void RunControl::require_ready() const {
    require_idle();
    const PerAxis<bool> on_limit = drive_->status().on_limit;
    if (on_limit.z || on_limit.x) throw UnsafeError(tr("a slide is on its limit switch; jog it off first"));
    if (zero_.zeroed().z && zero_.zeroed().x) return;
    throw UnsafeError(tr("the machine has no zero; touch off in diameter and in Z first"));
}

void RunControl::require_confirmed(const Cut& cut) const {
    if (cut.request.dry_run) return;
    const bool ready = cut.first_pass == 0 || (!cut.request.batch && passes_done_ >= cut.first_pass && bar_plan_ &&
                                               cut_alike(*bar_plan_, cut.job->planned_path(), cut.first_pass));
    if (!ready && !cut.request.cut_earlier) {
        throw NeedsConfirming(
            NeedsConfirming::What::cut_earlier,
            !cut.request.from_pass
                ? tr("this bar has not been roughed for this part, so the finish cut would run into the full stock")
                : tr("the passes before this one have not been cut on this bar, so it would run into the stock"));
    }
    const std::vector<std::string> warnings = cut.job->warnings();
    if (drive_->simulated() || warnings.empty() || cut.request.warnings_accepted) return;
    std::string text = tr("the job has warnings:");
    for (const std::string& warning : warnings) text += "\n  " + warning;
    throw NeedsConfirming(NeedsConfirming::What::warnings, text);
}

void RunControl::start(Cut cut) {
    require_ready();
    if (!drive_->simulated()) require_machine_can(drive_->machine(), cut);
    if (!drive_->simulated() && !bar_plan_ && cut.first_pass == 0)
        require_outside_bar(drive_->status().tip, cut.job->setup());
    Path whole = way_back(drive_->status().tip, retreat_, cut.path.start);
    if (!cut.path.passes.empty()) whole.passes.front().tool = cut.path.passes.front().tool;
    whole.append(cut.path);
    Path slides = whole;  // as the present tool's tip would go
    for (Move& move : slides.moves)
        move.curve = move.curve.moved(offset_of(fitted_) - offset_of(other_tool(whole.passes[move.pass], *cut.job)));
    zero_.require_within_limits(slides, cut.job->part().units);
    if (retreat_.lift != Point{} && !cut.path.passes.empty() &&
        other_tool(cut.path.passes.front(), *cut.job) != fitted_) {
        throw UnsafeError(tr("another tool is needed, and this one is still in the cut; go to the start point first"));
    }
    nominal_course(whole, drive_->machine());  // refuses a cut of too many pulses
    require_confirmed(cut);
    pace_ = drive_->pace_for(whole, most_share);
    cut_ = std::move(cut);
    outcome_.reset();
    if (cut_->request.batch) {
        parts_made_ = 0;
        return wait_for(WaitingFor::cycle_start, tr("Load a bar, then press cycle start"));
    }
    begin_cycle();
}

bool RunControl::ask_for_tool(const Pass& pass) {
    wanted_ = other_tool(pass, *cut_->job);
    if (wanted_ == fitted_) return false;
    spindle_.reset();
    drive_->set_outputs({});
    const Tool& tool = cut_->job->setup().tool_numbered(pass.tool);
    wait_for(WaitingFor::tool,
             tr("With the spindle stopped, fit tool {} ({}), then resume", tool.number, label_of(tool)));
    return true;
}

void RunControl::fit(const std::optional<Tool>& tool) {
    const Point shift = offset_of(tool) - offset_of(fitted_);
    const Point tip = drive_->status().tip;
    for (const Axis axis : axes) {
        if (along(axis, shift) == 0) continue;
        drive_->set_tip(axis, along(axis, tip + shift));
        if (zero_.zeroed()[axis]) zero_.touched_off(axis, along(axis, tip), along(axis, tip + shift));
    }
    if (tool_watcher_) tool_watcher_(tool.value_or(main_tool_), shift);
    if (in_cycle_) path_.moves[first_].curve.start = path_.moves[first_].curve.start + shift;
    fitted_ = tool;
}

void RunControl::begin_cycle() {
    main_tool_ = cut_->job->setup().tool;
    if (!cut_->path.passes.empty() && ask_for_tool(cut_->path.passes.front())) return;
    const Machine& machine = drive_->machine();
    const Point tip = drive_->status().tip;
    const bool there = distance(tip, cut_->path.start) < machine.slides.z.step() + machine.slides.x.step();
    path_ = there ? Path{cut_->path.start} : way_back(tip, retreat_, cut_->path.start);
    approach_passes_ = path_.passes.size();
    if (!there && !cut_->path.passes.empty()) path_.passes.front().tool = cut_->path.passes.front().tool;
    path_.append(cut_->path);
    timeline_.emplace(nominal_course(path_, machine));
    if (!cut_->request.dry_run) {
        bar_plan_ = cut_->job->planned_path();
        passes_done_ = cut_->first_pass;
    }
    first_ = last_ = 0;
    in_cycle_ = true;
    outcome_.reset();
    began_ = now_;
    drive_->set_outputs({});
    drive_->set_feed_share(feed_share_);
    go_on();
}

void RunControl::go_on() {
    first_ = last_;
    if (first_ == path_.moves.size()) return end_cycle(Outcome::completed);
    if (ask_for_tool(path_.passes[path_.moves[first_].pass])) return;
    if (set_spindle_for(path_.moves[first_])) follow_moves();
}

Outputs RunControl::outputs_for(const Move& move) const {
    const SpindleDrive& spindle = drive_->machine().spindle;
    const bool coolant = move.modes.flood || move.modes.mist;
    if (cut_->request.dry_run || move.spindle.rotation == Spindle::Rotation::stopped) {
        return {.coolant = coolant && !cut_->request.dry_run};
    }
    const bool by_hand = spindle.control == SpindleDrive::Control::manual && !drive_->simulated();
    return {by_hand ? Spindle::Rotation::stopped : move.spindle.rotation,
            by_hand ? 0 : std::max(move.spindle.rpm_at(drive_->status().tip.x), spindle.min_rpm),
            coolant || spindle.coolant};
}

// False if the tool must wait for the spindle first.
bool RunControl::set_spindle_for(const Move& move) {
    const SpindleDrive& spindle = drive_->machine().spindle;
    const Spindle::Rotation was = spindle_ ? spindle_->rotation : Spindle::Rotation::stopped;
    const bool turning = move.spindle.rotation != Spindle::Rotation::stopped;
    const bool real = !drive_->simulated() && !cut_->request.dry_run;
    if (real && turning && was != Spindle::Rotation::stopped && was != move.spindle.rotation) {
        drive_->set_outputs({});  // a running spindle is never thrown into reverse
        spindle_.reset();
        dwell(spindle.start_seconds);
        return false;
    }
    drive_->set_outputs(outputs_for(move));
    const bool unchanged = std::exchange(spindle_, move.spindle) == move.spindle;
    if (unchanged || !turning || !real) return true;
    if (spindle.control == SpindleDrive::Control::manual) {
        const std::string rpm = decimal(move.spindle.rpm, 0);
        wait_for(WaitingFor::spindle, move.spindle.rotation == Spindle::Rotation::forward
                                          ? tr("Run the spindle forward at {} rpm, then resume", rpm)
                                          : tr("Run the spindle in reverse at {} rpm, then resume", rpm));
    } else {
        dwell(spindle.start_seconds);
    }
    return false;
}

void RunControl::follow_moves() {
    last_ = first_ + 1;
    while (!single_block_ && last_ < path_.moves.size() &&
           !needs_a_stop_between(path_, path_.moves[last_ - 1], path_.moves[last_])) {
        ++last_;
    }
    drive_->follow(path_.slice(first_, last_));
    forget_lift();
    state_ = RunState::running;
}

void RunControl::moves_done() {
    Move& move = path_.moves[last_ - 1];
    first_ = last_;
    if (move.pause != Move::Pause::none) {
        spindle_.reset();
        drive_->set_outputs({});
        wait_for(WaitingFor::program, tr("The program has paused at line {}; resume when ready", move.line));
    } else if (move.dwell > 0) {
        dwell(move.dwell);
    } else if (single_block_ && last_ < path_.moves.size()) {
        wait_for(WaitingFor::next_block, tr("Single block: resume for the next move"));
    } else {
        go_on();
    }
}

void RunControl::forget_lift() { retreat_ = {.from_bore = fitted_ && fitted_->works_inside()}; }

void RunControl::wait_for(WaitingFor what, const std::string& prompt) {
    waiting_for_ = what;
    prompt_ = prompt;
    state_ = RunState::waiting;
}

void RunControl::dwell(double seconds) {
    deadline_ = now_ + seconds;
    state_ = RunState::dwelling;
}

void RunControl::end_cycle(Outcome outcome) {
    const bool made = outcome == Outcome::completed && !cut_->request.dry_run;
    if (in_cycle_) {
        std::size_t pass = path_.passes.size();
        if (outcome != Outcome::completed) {
            pass = path_.moves[current_move()].pass;
            const bool changing = state_ == RunState::waiting && waiting_for_ == WaitingFor::tool;
            if (distance(drive_->status().tip, cut_->path.start) > 1 && pass >= approach_passes_ && !changing)
                retreat_ = retreat_from(path_.passes[pass], *cut_->job);
        }
        if (!cut_->request.dry_run) passes_done_ = cut_->first_pass + pass - std::min(pass, approach_passes_);
        seconds_ = now_ - began_;
        if (recorder_) recorder_(*cut_, outcome, seconds_);
    }
    in_cycle_ = false;
    outcome_ = outcome;
    spindle_.reset();
    const bool part_done =
        made && (cut_->request.batch || cut_->request.phases != Phase::rough || cut_->job->part().program);
    parts_made_ += part_done ? 1 : 0;
    if (outcome == Outcome::completed) drive_->set_outputs({.part_done = part_done});
    if (outcome == Outcome::completed && cut_->request.batch) {
        return wait_for(WaitingFor::cycle_start, tr("Parts made: {}. Load a bar, then press cycle start", parts_made_));
    }
    cut_.reset();
    state_ = RunState::idle;
}

void RunControl::hold() {
    if (state_ == RunState::jogging) end_jog();
    if (state_ == RunState::homing) stop();
    if (state_ == RunState::dwelling) state_ = RunState::held;
    if (state_ != RunState::running) return;
    drive_->hold();
    state_ = RunState::slowing;
}

void RunControl::resume() {
    if (state_ == RunState::waiting && waiting_for_ == WaitingFor::tool) {
        fit(wanted_);
        forget_lift();
    }
    if (state_ == RunState::waiting) return in_cycle_ ? go_on() : begin_cycle();
    if (state_ != RunState::held) return;
    if (first_ == last_) {
        state_ = RunState::dwelling;
    } else if (single_block_ && last_ > first_ + 1 && drive_->status().motion == Motion::held) {
        // Single block was switched on in mid-run: go on with the rest of this move alone.
        last_ = current_move();
        Curve& curve = path_.moves[last_].curve;
        curve = curve.between(std::clamp(curve.along(drive_->status().tip), 0.0, curve.length()), curve.length());
        drive_->abandon();
        if (drive_->status().outputs != outputs_for(path_.moves[last_])) spindle_.reset();
        first_ = last_;
        dwell(0);
    } else {
        drive_->resume();
        state_ = RunState::running;
    }
}

void RunControl::stop() {
    if (cut_) end_cycle(Outcome::stopped);
    drive_->halt();
    if (state_ != RunState::alarm) state_ = RunState::idle;
}

void RunControl::set_feed_share(double share) {
    feed_share_ = std::clamp(share, least_share, most_share);
    if (cut_) drive_->set_feed_share(feed_share_);
}

void RunControl::set_single_block(bool on) {
    single_block_ = on;
    if (on && state_ == RunState::running) hold();
}

void RunControl::new_bar() {
    require_idle();
    bar_plan_.reset();
    passes_done_ = 0;
    outcome_.reset();
    forget_lift();
}

}  // namespace turnery
