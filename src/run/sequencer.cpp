#include "run/sequencer.hpp"

#include <algorithm>
#include <utility>

namespace turnery {

Sequencer::Sequencer(Drive& drive, const Admitted& motion, bool single_block, double now)
    : drive_(drive), motion_(motion), spindle_(drive.abilities().spindle), single_block_(single_block), now_(now) {
    drive_.set_outputs({});
    go_on();
}

void Sequencer::poll(double now) {
    now_ = now;
    const DriveStatus drive = drive_.status();
    if (in_a_move()) done_ = std::clamp(first_ + drive.move, done_, last_ - 1);
    if (!drive.alarm.empty()) return;  // it has stopped short, though it is idle
    const bool at_rest = drive.motion == Motion::idle;
    if (state_ == RunState::dwelling) {
        if (now >= deadline_ && at_rest) go_on();
    } else if (state_ == RunState::running) {
        at_rest ? end_moves() : drive_.set_outputs(outputs_for(path().moves[done_]));  // surface speed follows the tip
    } else if (state_ == RunState::slowing && (at_rest || drive.motion == Motion::held)) {
        state_ = RunState::held;
    }
}

void Sequencer::hold() {
    if (state_ == RunState::dwelling) state_ = RunState::held;
    if (state_ != RunState::running) return;
    drive_.hold();
    state_ = RunState::slowing;
}

void Sequencer::resume() {
    if (state_ == RunState::waiting) return go_on();
    if (state_ != RunState::held) return;
    if (!in_a_move()) {
        state_ = RunState::dwelling;
    } else if (single_block_ && last_ > first_ + 1 && drive_.status().motion == Motion::held) {
        // Single block was switched on in mid-run: go on with the rest of this move alone.
        drive_.abandon();
        if (drive_.status().outputs != outputs_for(path().moves[done_])) turning_.reset();
        last_ = done_;
        part_way_ = true;
        dwell(0);
    } else {
        drive_.resume();
        state_ = RunState::running;
    }
}

void Sequencer::set_single_block(bool on) {
    single_block_ = on;
    if (on && state_ == RunState::running) hold();
}

const Tool* Sequencer::wanted_tool() const {
    return waiting_for() == WaitingFor::tool ? &motion_.tool_changes.at(done_) : nullptr;
}

void Sequencer::go_on() {
    if (done_ == path().moves.size()) {
        state_ = RunState::idle;
    } else if (motion_.tool_changes.contains(done_) && std::exchange(asked_for_tool_at_, done_) != done_) {
        stop_spindle();
        wait_for(WaitingFor::tool,
                 tr("With the spindle stopped, fit {}, then resume", numbered_label(motion_.tool_changes.at(done_))));
    } else if (spindle_is_ready_for(path().moves[done_])) {
        follow_moves();
    }
}

Outputs Sequencer::outputs_for(const Move& move) const {
    const bool coolant = move.modes.flood || move.modes.mist;
    if (move.spindle.rotation == Spindle::Rotation::stopped) return {.coolant = coolant};
    if (spindle_.control == SpindleDrive::Control::manual) return {.coolant = coolant || spindle_.coolant};
    return {move.spindle.rotation, std::max(move.spindle.rpm_at(drive_.status().tip.x), spindle_.min_rpm),
            coolant || spindle_.coolant};
}

// If not, it is being waited for.
bool Sequencer::spindle_is_ready_for(const Move& move) {
    using enum Spindle::Rotation;
    const Spindle::Rotation was = turning_ ? turning_->rotation : stopped;
    const Spindle::Rotation wanted = move.spindle.rotation;
    if (wanted != stopped && was != stopped && was != wanted && spindle_.start_seconds > 0) {
        stop_spindle();  // a running spindle is never thrown into reverse
        dwell(spindle_.start_seconds);
        return false;
    }
    drive_.set_outputs(outputs_for(move));
    if (std::exchange(turning_, move.spindle) == move.spindle || wanted == stopped) return true;
    if (spindle_.control == SpindleDrive::Control::manual) {
        const std::string rpm = decimal(move.spindle.rpm, 0);
        wait_for(WaitingFor::spindle, wanted == forward ? tr("Run the spindle forward at {} rpm, then resume", rpm)
                                                        : tr("Run the spindle in reverse at {} rpm, then resume", rpm));
        return false;
    }
    if (spindle_.start_seconds > 0) dwell(spindle_.start_seconds);
    return spindle_.start_seconds == 0;
}

bool Sequencer::stops_before(std::size_t move) const {
    const Move& before = path().moves[move - 1];
    const Move& after = path().moves[move];
    return motion_.tool_changes.contains(move) || before.dwell > 0 || before.pause != Move::Pause::none ||
           before.spindle != after.spindle || before.modes != after.modes;
}

void Sequencer::follow_moves() {
    first_ = done_;
    last_ = first_ + 1;
    if (std::exchange(part_way_, false)) {
        drive_.follow(motion_.path.rest_of(first_, drive_.status().tip));
    } else {
        while (!single_block_ && last_ < path().moves.size() && !stops_before(last_)) ++last_;
        drive_.follow(motion_.path.slice(first_, last_));
    }
    state_ = RunState::running;
}

void Sequencer::end_moves() {
    done_ = last_;
    const Move& move = path().moves[done_ - 1];
    if (move.pause != Move::Pause::none) {
        stop_spindle();
        wait_for(WaitingFor::program, tr("The program has paused at line {}; resume when ready", move.line));
    } else if (move.dwell > 0) {
        dwell(move.dwell);
    } else if (single_block_ && done_ < path().moves.size()) {
        wait_for(WaitingFor::next_block, tr("Single block: resume for the next move"));
    } else {
        go_on();
    }
}

void Sequencer::stop_spindle() {
    turning_.reset();
    drive_.set_outputs({});
}

void Sequencer::wait_for(WaitingFor what, const std::string& prompt) {
    waiting_for_ = what;
    prompt_ = prompt;
    state_ = RunState::waiting;
}

void Sequencer::dwell(double seconds) {
    deadline_ = now_ + seconds;
    state_ = RunState::dwelling;
}

}  // namespace turnery
