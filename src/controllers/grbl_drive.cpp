#include "controllers/grbl_drive.hpp"

#include <algorithm>
#include <utility>

#include "gcode/block_writer.hpp"
#include "gcode/take_up_moves.hpp"

namespace turnery {
namespace {

constexpr char soft_reset = 0x18;
constexpr char jog_cancel = '\x85';
constexpr char feed_100 = '\x90';
constexpr char feed_up_10 = '\x91';
constexpr char feed_down_10 = '\x92';
constexpr char feed_up_1 = '\x93';
constexpr char feed_down_1 = '\x94';
constexpr char rapids_100 = '\x95';
constexpr char rapids_50 = '\x96';
constexpr char rapids_25 = '\x97';

constexpr int report_inches = 13;  // settings
constexpr int laser_mode = 32;
constexpr int x_backlash = 160;  // grblHAL's
constexpr int z_backlash = 162;

constexpr double silence = 3;  // seconds; it says nothing while it homes

}  // namespace

GrblDrive::GrblDrive(Machine machine, std::unique_ptr<Line> line)
    : machine_(std::move(machine)), link_(std::move(line)), slack_(slack_of(machine_)) {}

void GrblDrive::poll(double now) {
    if (stage_ == Stage::lost) return;
    try {
        if (!link_.all_answered()) reports_since_busy_ = 0;
        for (const GrblReply& reply : link_.receive(now)) take(reply);
        if (stage_ != Stage::searching && stage_ != Stage::homing && now - link_.last_heard() > silence) {
            link_.send_now(soft_reset);
            throw LineError(
                tr("the controller has stopped answering; it may still be moving, so press the emergency stop"));
        }
        work();
        link_.transmit(now);
    } catch (const std::exception& error) {
        fault_ = error.what();
        stage_ = Stage::lost;
        ++position_losses_;
    }
}

void GrblDrive::raise(const std::string& alarm, bool position_lost) {
    if (alarm_.empty()) alarm_ = alarm;
    position_losses_ += position_lost ? 1 : 0;
    outputs_ = {};
}

void GrblDrive::take(const GrblReply& reply) {
    const bool connecting = stage_ == Stage::searching || stage_ == Stage::reading_settings;
    switch (reply.kind) {
        case GrblReply::Kind::status: return take_status(reply);
        case GrblReply::Kind::welcome: return take_welcome();
        case GrblReply::Kind::setting:
            if (reply.number == report_inches) report_unit_ = reply.value != 0 ? mm_per_inch : 1;
            if (reply.number == x_backlash && reply.value > 0) slack_.x = 0;
            if (reply.number == z_backlash && reply.value > 0) slack_.z = 0;
            if (reply.number == laser_mode && reply.value == 1)
                throw LineError(tr("the controller is in laser mode, which stops the spindle between cuts; set $32=0"));
            return;
        case GrblReply::Kind::error:
            if (stage_ == Stage::searching || stage_ == Stage::resetting) return;  // a new board starts with error 7
            if (connecting) throw LineError(grbl_error_text(reply.number));
            raise(grbl_error_text(reply.number), false);
            return reset();  // the lines after it are already in its buffer
        case GrblReply::Kind::alarm:
            // Stopping it in motion is the operator's doing: that costs the zero, and needs no further word.
            if (stage_ == Stage::resetting && reply.number == 3) {
                ++position_losses_;
                return;
            }
            raise(grbl_alarm_text(reply.number), true);
            if (!connecting && stage_ != Stage::resetting) reset();
            return;
        default: return;
    }
}

void GrblDrive::take_welcome() {
    link_.drop_all();
    work_offset_.reset();
    override_.reset();
    reports_since_busy_ = 0;
    if (stage_ == Stage::reading_settings) stage_ = Stage::searching;
    if (stage_ == Stage::searching) return;
    if (stage_ != Stage::resetting) raise(tr("the controller was reset"), true);
    stage_ = Stage::resetting;
    welcomed_ = true;
}

void GrblDrive::take_status(const GrblReply& reply) {
    const std::string before = std::exchange(state_, reply.state);
    ++reports_since_busy_;
    on_limit_ = reply.on_limit;
    if (reply.work_offset) work_offset_ = *reply.work_offset;
    if (reply.machine_place) screws_ = *reply.machine_place * report_unit_;
    if (!reply.machine_place && work_offset_) screws_ = (*reply.work_place + *work_offset_) * report_unit_;
    slides_.see(screws_, link_.furthest_move());
    if (slides_.move() < origins_.size()) move_ = origins_[slides_.move()];
    if (stage_ == Stage::streaming) {
        // The controller's own buttons act without the host, which only follows.
        const auto holds = [](const std::string& state) {
            return state.starts_with("Hold") || state.starts_with("Door");
        };
        if (holds(state_) && !holds(before) && !holding_) ++hold_presses_;
        if (state_ == "Run" && before == "Hold:0" && holding_) ++start_presses_;
        if (holding_ && state_ == "Run" && before != "Hold:0") link_.send_now('!');
    }
    if (stage_ == Stage::jogging && holding_) link_.send_now(jog_cancel);  // again, for a jog that it had not yet read
    if (stage_ != Stage::searching && stage_ != Stage::resetting) adjust_override();
}

void GrblDrive::work() {
    switch (stage_) {
        case Stage::searching:
            if (reports_since_busy_ == 0) return;
            if (state_ != "Idle" && !state_.starts_with("Alarm"))
                throw LineError(tr("the controller is busy ({}); stop or reset it first", state_));
            link_.send("$$");
            stage_ = Stage::reading_settings;
            return;
        case Stage::reading_settings:
            if (!at_rest() || !work_offset_) return;
            slides_ = {slack_, screws_};
            if (state_ != "Idle") raise(grbl_alarm_text(0), false);
            break;
        case Stage::waiting:
            if (at_rest() && work_offset_ && !holding_) stream();
            return;
        case Stage::streaming:
        case Stage::jogging:
            if (!at_rest()) return;
            slides_.come_to_rest(stage_ == Stage::streaming || !holding_, link_.furthest_move());
            break;
        case Stage::homing:
            if (!at_rest()) return;
            slides_ = {slack_, screws_};
            ++position_losses_;
            break;
        case Stage::resetting:
            if (!welcomed_ || !at_rest() || !work_offset_) return;
            slides_.come_to_rest(false, link_.furthest_move());
            if (state_ != "Idle" && alarm_.empty()) link_.send("$X");
            break;
        default: return;
    }
    stage_ = Stage::idle;
    holding_ = false;
}

// In the controller's machine coordinates.
Path GrblDrive::screw_path(const Path& path) {
    Path whole{status().tip};
    whole.append(path);
    const std::size_t lead_in = whole.moves.size() - path.moves.size();
    std::vector<std::size_t> sources;
    Path fixed{whole.start, {}, whole.passes};
    for (std::size_t i = 0; i < whole.moves.size(); ++i) {
        // Less than a step to the start is rounding, and must not be taken for a reversal.
        if (i < lead_in && whole.moves[i].curve.length() < norm(machine_.place_of({1, 1}))) continue;
        for (const Move& piece : at_fixed_speeds(whole.slice(i, i + 1)).moves) fixed.moves.push_back(piece);
        sources.resize(fixed.moves.size(), i - std::min(i, lead_in));
    }
    origins_.clear();
    Path screws = with_take_up(fixed.moved(zero_ * -1), machine_, slides_.slack(), slides_.ahead(), &origins_);
    for (std::size_t& origin : origins_) origin = sources[origin];
    slides_.expect(screws);
    return screws;
}

void GrblDrive::stream() {
    const Path screws = screw_path(path_).moved(*work_offset_ * -report_unit_);
    BlockWriter writer(Dialect::grbl, Units::mm);
    writer.preamble();
    if (machine_.controller.kind == Controller::Kind::grblhal) writer.add("G8");
    writer.assume({outputs_.rpm, std::nullopt, outputs_.rotation});
    for (std::size_t i = 0; i < screws.moves.size(); ++i) {
        const Move& move = screws.moves[i];
        writer.set_spindle({move.spindle.rpm, std::nullopt, outputs_.rotation});
        writer.move({move.curve, move.feed});
        for (const std::string& line : writer.take_lines()) link_.send(line, i);
    }
    link_.send("G4 P0", screws.moves.size());  // is answered when all motion is over
    stage_ = Stage::streaming;
}

double GrblDrive::pace_for(const Path& path, double /*most_feed_share*/) {
    at_fixed_speeds(path);
    return 1;
}

void GrblDrive::follow(const CheckedPath& path) {
    path_ = path.path();
    move_ = 0;
    stage_ = Stage::waiting;
}

void GrblDrive::jog(const Jog& jog) {
    const Path screws = screw_path(jog.from(status().tip));
    for (std::size_t i = 0; i < screws.moves.size(); ++i) {
        const Move& move = screws.moves[i];
        link_.send(fmt::format("$J=G21 G91 X{} Z{} F{}", decimal(move.curve.end.x - move.curve.start.x, 4),
                               decimal(move.curve.end.z - move.curve.start.z, 4),
                               decimal(move.feed.value_or(Feed{60}).rate, 3)),
                   i);
    }
    stage_ = Stage::jogging;
}

void GrblDrive::hold() {
    if (std::exchange(holding_, stage_ == Stage::waiting || stage_ == Stage::streaming || stage_ == Stage::jogging))
        return;
    if (stage_ == Stage::jogging) link_.drop_unsent();
    if (stage_ == Stage::streaming || stage_ == Stage::jogging) send_now(stage_ == Stage::jogging ? jog_cancel : '!');
}

void GrblDrive::resume() {
    if (status().motion != Motion::held && state_ != "Run") return;
    holding_ = false;
    if (stage_ == Stage::streaming) send_now('~');
}

void GrblDrive::abandon() {
    if (stage_ == Stage::streaming) return reset();
    if (stage_ == Stage::waiting) stage_ = Stage::idle;
    holding_ = false;
}

// A reset is the only way to stop Grbl at once, or to empty its buffers.
void GrblDrive::reset() {
    link_.drop_all();
    send_now(soft_reset);
    stage_ = Stage::resetting;
    welcomed_ = holding_ = false;
    outputs_ = {};
}

// If the line has gone, the next poll says so.
void GrblDrive::send_now(char command) {
    try {
        link_.send_now(command);
    } catch (const LineError& error) {
        fault_ = error.what();
    }
}

void GrblDrive::halt() {
    const bool quiet = stage_ == Stage::idle && outputs_ == Outputs{} && link_.all_answered();
    if (!quiet && stage_ != Stage::lost && stage_ != Stage::resetting) reset();
}

void GrblDrive::set_feed_share(double share) { wanted_override_ = static_cast<int>(std::lround(100 * share)); }

// Grbl takes one such command at a time, so one goes out for each report.
void GrblDrive::adjust_override() {
    if (override_ == wanted_override_) return;
    const int gap = wanted_override_ - override_.value_or(100);
    const int step = std::abs(gap) >= 10 ? 10 : 1;
    if (override_) {
        link_.send_now(gap > 0 ? (step == 10 ? feed_up_10 : feed_up_1) : (step == 10 ? feed_down_10 : feed_down_1));
        *override_ += gap > 0 ? step : -step;
    } else {
        link_.send_now(feed_100);
        override_ = 100;
    }
    link_.send_now(wanted_override_ >= 100 ? rapids_100 : wanted_override_ >= 50 ? rapids_50 : rapids_25);
}

// While it streams, the speeds are in the lines.
void GrblDrive::set_outputs(const Outputs& outputs) {
    if (stage_ != Stage::idle || !alarm_.empty() || outputs == outputs_) return;
    outputs_ = outputs;
    const bool stopped = outputs.rotation == Spindle::Rotation::stopped;
    link_.send(stopped ? "M5"
                       : fmt::format("S{} M{}", decimal(outputs.rpm, 0),
                                     outputs.rotation == Spindle::Rotation::forward ? 3 : 4));
    link_.send(outputs.coolant ? "M8" : "M9");
}

void GrblDrive::set_tip(Axis axis, double mm) { zero_ = zero_ + unit_along(axis) * (mm - along(axis, status().tip)); }
void GrblDrive::set_last_move(Axis axis, Direction direction) { slides_.set_flank(axis, direction); }

void GrblDrive::home() {
    link_.send("$H");
    stage_ = Stage::homing;
}

void GrblDrive::clear_alarm() {
    if (stage_ != Stage::idle) return;
    alarm_.clear();
    if (state_ != "Idle") link_.send("$X");
}

DriveStatus GrblDrive::status() const {
    DriveStatus status{.tip = zero_ + slides_.slides(),
                       .move = move_,
                       .outputs = outputs_,
                       .alarm = fault_.empty() ? alarm_ : fault_,
                       .settled = stage_ == Stage::lost || (stage_ != Stage::resetting && link_.all_answered()),
                       .slack_known = {slides_.known(Axis::z), slides_.known(Axis::x)},
                       .last_moves = {slides_.flank(Axis::z), slides_.flank(Axis::x)},
                       .on_limit = on_limit_,
                       .position_losses = position_losses_,
                       .hold_presses = hold_presses_,
                       .start_presses = start_presses_};
    if (stage_ == Stage::idle || stage_ == Stage::lost) return status;
    status.motion = holding_ || stage_ == Stage::resetting ? Motion::slowing : Motion::moving;
    if (holding_ && (stage_ == Stage::waiting || state_ == "Hold:0" || state_ == "Door:0"))
        status.motion = Motion::held;
    return status;
}

}  // namespace turnery
