#include "controllers/board_drive.hpp"

#include <algorithm>
#include <utility>

namespace turnery {
namespace {

using protocol::Alarm;
using protocol::Command;
using protocol::MotorStatus;

constexpr double silence = 0.5;        // seconds, by which the board has long since stopped itself
constexpr double speed_period = 0.02;  // seconds between changes of spindle speed

bool has(const MotorStatus& motor, unsigned flag) { return (motor.flags & flag) != 0; }

}  // namespace

BoardDrive::BoardDrive(const Machine& machine, std::unique_ptr<Line> line)
    : machine_(within_pulse_rate(machine)), link_(std::move(line)) {}

void BoardDrive::poll(double now) {
    now_ = now;
    try {
        exchange(now);
        if (joined_) work();
    } catch (const std::exception& error) {
        lose_board(error.what());
    }
}

void BoardDrive::exchange(double now) {
    link_.poll(now);
    if (link_.board_was_reset()) return lose_board(tr("the board was reset"));
    if (!link_.status()) return;
    if (now - link_.last_heard() > silence) return lose_board(tr("the board has stopped answering; check its cable"));
    const protocol::Status before = std::exchange(board_, *link_.status());
    if (!std::exchange(joined_, true)) return link_.send(Command::configure, bytes_of(board_settings(machine_)));
    hold_presses_ += static_cast<std::uint8_t>(board_.hold_presses - before.hold_presses);
    start_presses_ += static_cast<std::uint8_t>(board_.start_presses - before.start_presses);
    if (feeder_) {
        feeder_->confirm(watcher());
        move_ = feeder_->move();
    }
    if (board_.alarm == before.alarm || board_.alarm == Alarm::none) return;
    // A wired emergency stop cuts the motors' power, after which they may rest anywhere.
    if (board_.alarm == Alarm::emergency_stop || (feeder_ && feeder_->stopped_at_speed())) ++position_losses_;
    if (!trip_is_sought()) homing_.reset();
    drop_motion();
    outputs_ = {};
    sent_outputs_.clear();
    if (homing_) link_.send(Command::clear_alarm);
}

// Nothing that was on its way may be played later, and nothing is known of where the slides are.
void BoardDrive::lose_board(const std::string& why) {
    if (fault_.empty()) fault_ = why;
    if (joined_) {
        ++position_losses_;
        link_.restart();
    }
    joined_ = false;
    board_.alarm = Alarm::none;
    homing_.reset();
    drop_motion();
    outputs_ = {};
    sent_outputs_.clear();
}

void BoardDrive::drop_motion() {
    feeder_.reset();
    stream_.reset();
    holding_ = false;
    stage_ = Stage::idle;
}

void BoardDrive::work() {
    send_outputs();
    const bool settled = link_.all_taken() && board_.playing == 0;
    switch (stage_) {
        case Stage::idle:
            if (homing_ && settled) work_homing();
            break;
        case Stage::waiting:
            if (!settled) break;
            future_course_ = std::async(path_.moves.size() > 1000 ? std::launch::async : std::launch::deferred,
                                        course_of, std::move(path_), machine_, slide_state());
            stage_ = Stage::laying_out;
            [[fallthrough]];
        case Stage::laying_out:
            if (future_course_.wait_for(std::chrono::seconds(0)) == std::future_status::timeout) break;
            course_ = future_course_.get();
            stream_.emplace(*course_).set_feed_share(feed_share_);
            stage_ = Stage::held;
            if (!holding_) resume();
            break;
        case Stage::playing:
            feeder_->feed();
            if (!feeder_->all_sent() || !link_.all_taken() || board_.playing != 0) break;
            feeder_.reset();
            stage_ = Stage::held;
            if (stream_->finished()) drop_motion();
            break;
        case Stage::halting:
            if (!settled) break;
            if (feeder_ && feeder_->stopped_at_speed()) ++position_losses_;
            drop_motion();
            break;
        case Stage::held: break;
    }
}

bool BoardDrive::trip_is_sought() const {
    return homing_ && board_.alarm == Alarm::limit && std::any_of(axes.begin(), axes.end(), [&](Axis axis) {
               return homing_->is_seeking(axis) && has(board_.motor[static_cast<int>(axis)], MotorStatus::on_limit);
           });
}

void BoardDrive::work_homing() {
    try {
        const std::optional<Jog> move = homing_->next(status());
        move ? jog(*move) : homing_.reset();
    } catch (const UnsafeError& error) {
        fault_ = error.what();
        homing_.reset();
    }
}

std::string BoardDrive::alarm() const {
    if (!fault_.empty() || trip_is_sought()) return fault_;
    switch (board_.alarm) {
        case Alarm::none: return "";
        case Alarm::emergency_stop: return tr("the emergency stop was pressed");
        case Alarm::limit: return tr("a slide has run into its limit switch");
        case Alarm::host_silent: return tr("the board stopped because it no longer heard this computer");
        case Alarm::queue_empty:
            return tr("the board ran out of steps: this computer was too busy, or the cable is bad");
        default: return tr("the board was sent a command that it could not obey");
    }
}

PerAxis<Steps> BoardDrive::counted_slides() const { return {board_.motor[0].slide, board_.motor[1].slide}; }

SlideState BoardDrive::slide_state() const {
    SlideState state;
    const Point tip = zero_ + machine_.place_of(counted_slides());
    for (const Axis axis : axes) {
        const MotorStatus& motor = board_.motor[static_cast<int>(axis)];
        state.set_tip(machine_, axis, along(axis, tip));
        state.backlash[axis] = {machine_.slides[axis].backlash_steps, motor.screw - motor.slide,
                                has(motor, MotorStatus::last_plus) ? Direction::plus : Direction::minus};
    }
    return state;
}

DriveStatus BoardDrive::status() const {
    DriveStatus status{.tip = zero_ + machine_.place_of(counted_slides()),
                       .move = move_,
                       .outputs = outputs_,
                       .alarm = alarm(),
                       .position_losses = position_losses_,
                       .hold_presses = hold_presses_,
                       .start_presses = start_presses_};
    if (stage_ != Stage::idle || homing_)
        status.motion = holding_ || stage_ == Stage::halting ? Motion::slowing : Motion::moving;
    if (stage_ == Stage::held) status.motion = Motion::held;
    status.settled = !joined_ || link_.all_taken();
    for (const Axis axis : axes) {
        const MotorStatus& motor = board_.motor[static_cast<int>(axis)];
        status.slack_known[axis] = joined_ && has(motor, MotorStatus::slack_known);
        if (status.slack_known[axis]) status.last_moves[axis] = slide_state().backlash[axis].flank();
        status.on_limit[axis] = has(motor, MotorStatus::on_limit);
        if (has(motor, MotorStatus::barred_minus)) status.ran_into_limit[axis] = Direction::minus;
        if (has(motor, MotorStatus::barred_plus)) status.ran_into_limit[axis] = Direction::plus;
    }
    return status;
}

double BoardDrive::pace_for(const Path& path, double most_feed_share) {
    return pace_ = sustainable_pace(nominal_course(path, machine_), most_feed_share);
}

void BoardDrive::play(const Path& path) {
    path_ = path;
    move_ = 0;
    stage_ = Stage::waiting;
}

void BoardDrive::hold() {
    if (stage_ == Stage::idle || stage_ == Stage::halting) return;
    holding_ = true;
    if (stream_) stream_->hold();
}

void BoardDrive::resume() {
    if (stage_ != Stage::held) return;
    holding_ = false;
    stream_->resume(0);
    feeder_.emplace(link_, *stream_, machine_, pace_, now_);
    stage_ = Stage::playing;
}

void BoardDrive::abandon() {
    if (stage_ == Stage::held) drop_motion();
}

void BoardDrive::halt() {
    homing_.reset();
    outputs_ = {};
    sent_outputs_.clear();
    if (!joined_) return;
    stage_ = Stage::halting;
    try {
        link_.halt();
    } catch (const LineError& error) {
        lose_board(error.what());
    }
}

void BoardDrive::set_feed_share(double share) {
    feed_share_ = share;
    if (stream_) stream_->set_feed_share(share);
}

void BoardDrive::set_outputs(const Outputs& outputs) {
    if (!joined_ || !alarm().empty()) return;
    outputs_ = outputs;
    send_outputs();
}

void BoardDrive::send_outputs() {
    const bool turning = outputs_.rotation != Spindle::Rotation::stopped;
    const double duty =
        machine_.spindle.control == SpindleDrive::Control::pwm ? outputs_.rpm / machine_.spindle.max_rpm : 1;
    const unsigned flags = (turning ? protocol::Outputs::spindle : 0) |
                           (outputs_.coolant ? protocol::Outputs::coolant : 0) |
                           (outputs_.rotation == Spindle::Rotation::reverse ? protocol::Outputs::reverse : 0) |
                           (outputs_.part_done ? protocol::Outputs::part_done : 0);
    const std::string body = bytes_of(
        protocol::Outputs{static_cast<std::uint8_t>(flags),
                          static_cast<std::uint8_t>(turning ? std::clamp(std::round(255 * duty), 1.0, 255.0) : 0)});
    if (sent_outputs_.empty()) sent_outputs_ = bytes_of(protocol::Outputs{});
    if (body == sent_outputs_ || (body[0] == sent_outputs_[0] && now_ - outputs_sent_at_ < speed_period)) return;
    link_.send(Command::outputs, body);
    sent_outputs_ = body;
    outputs_sent_at_ = now_;
}

void BoardDrive::set_tip(Axis axis, double mm) { zero_ = zero_ + unit_along(axis) * (mm - along(axis, status().tip)); }

void BoardDrive::set_last_move(Axis axis, Direction direction) {
    link_.send(Command::set_slack,
               bytes_of(protocol::SetSlack{static_cast<std::uint8_t>(axis),
                                           static_cast<std::uint8_t>(direction == Direction::plus)}));
}

void BoardDrive::home() { homing_.emplace(machine_); }

void BoardDrive::clear_alarm() {
    if (!joined_) return;
    fault_.clear();
    link_.send(Command::clear_alarm);
}

}  // namespace turnery
