#include "controllers/grbl_drive.hpp"

#include <algorithm>
#include <utility>

#include "gcode/block_writer.hpp"
#include "gcode/take_up_moves.hpp"

namespace turnery {
namespace {

std::string homing_text() {
    return tr("the controller takes no move until it is homed; home it from the Run page, or send it $H");
}

}  // namespace

GrblDrive::GrblDrive(Machine machine, std::unique_ptr<Line> line)
    : machine_(std::move(machine)), link_(std::move(line)) {}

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
        for (const Move& piece : at_fixed_speeds(whole.moves[i])) fixed.moves.push_back(piece);
        sources.resize(fixed.moves.size(), i - std::min(i, lead_in));
    }
    origins_.clear();
    Path screws = with_take_up(fixed.moved(zero_ * -1), machine_, slides_.slack(), slides_.ahead(), &origins_);
    for (std::size_t& origin : origins_) origin = sources[origin];
    slides_.expect(screws);
    return screws;
}

// A survey has just set the modes.
void GrblDrive::stream(const Path& path) {
    const Path in_machine = screw_path(path);
    path_end_ = in_machine.moves.empty() ? screws_ : in_machine.moves.back().curve.end;
    const Path screws = in_machine.moved(work_offset_.value() * -report_unit_);
    BlockWriter writer(Dialect::grbl, Units::mm);
    writer.assume({outputs_.rpm, std::nullopt, outputs_.rotation});
    rpm_at_path_end_ = outputs_.rpm;
    for (std::size_t i = 0; i < screws.moves.size(); ++i) {
        const Move& move = screws.moves[i];
        writer.set_spindle({move.spindle.rpm, std::nullopt, outputs_.rotation});
        writer.move({move.curve, move.feed});
        for (const std::string& line : writer.take_lines()) {
            link_.send(line, i);
            if (outputs_.rotation != Spindle::Rotation::stopped) rpm_at_path_end_ = move.spindle.rpm;
        }
    }
    link_.send("G4 P0", screws.moves.size());  // is answered when all motion is over
    enter(Stage::streaming);
}

double GrblDrive::pace_for(const Path& path, double /*most_feed_share*/) {
    if (must_home_) throw UnsafeError(homing_text());
    at_fixed_speeds(path);
    return 1;
}

void GrblDrive::follow(const CheckedPath& path) {
    if (must_home_) return raise(homing_text(), false);
    path_ = path.path();
    move_ = 0;
    enter(Stage::waiting);
}

// A held controller would keep the line, and move at some later press of cycle start.
void GrblDrive::require_free() const {
    if (state_.idle() || state_.locked()) return;
    throw UnsafeError(state_.door_open()
                          ? tr("the controller's safety door is open; close it, then press Stop or its cycle start")
                          : tr("the controller is busy ({}); press Stop, then try again", state_.name));
}

void GrblDrive::jog(const Jog& jog) {
    if (must_home_) throw UnsafeError(homing_text());
    require_free();
    const Path screws = screw_path(jog.from(status().tip));
    for (std::size_t i = 0; i < screws.moves.size(); ++i) {
        const Move& move = screws.moves[i];
        link_.send(fmt::format("$J=G21 G91 X{} Z{} F{}", decimal(move.curve.end.x - move.curve.start.x, 4),
                               decimal(move.curve.end.z - move.curve.start.z, 4),
                               decimal(move.feed.value_or(Feed{60}).rate, 3)),
                   i);
    }
    enter(Stage::jogging);
}

void GrblDrive::hold() {
    if (hold_.wanted() || !(in_a_cut() || stage_ == Stage::jogging)) return;
    hold_.begin();
    if (stage_ == Stage::streaming) send_now(GrblLink::feed_hold);
    if (stage_ != Stage::jogging) return;
    link_.drop_unsent();
    send_now(GrblLink::jog_cancel);
}

void GrblDrive::resume() {
    if (!hold_.wanted() || !in_a_cut()) return;
    if (state_.door_open()) return hold_.refuse_to_end();
    hold_.end();
    if (state_.holds()) send_now(GrblLink::cycle_start);
}

void GrblDrive::abandon() {
    if (stage_ == Stage::streaming || (stage_ == Stage::surveying && path_)) return reset();
    if (stage_ == Stage::waiting) enter(Stage::idle);
    hold_.end();
}

void GrblDrive::enter(Stage stage) {
    stage_ = stage;
    reports_in_stage_ = 0;
    if (stage != Stage::surveying) survey_.reset();
    if (stage != Stage::surveying && stage != Stage::waiting) path_.reset();
    if (!in_a_cut()) hold_.end();
}

// A reset is the only way to stop Grbl at once, or to empty its buffers.
void GrblDrive::reset() {
    link_.drop_all();
    send_now(GrblLink::soft_reset);
    enter(Stage::resetting);
    welcomed_ = false;
    outputs_ = {};
}

void GrblDrive::unlock() {
    link_.send("$X");
    must_home_ = false;
    report_unit_ = 0;
    enter(Stage::unlocking);
}

// If the line has gone, the next poll says so.
void GrblDrive::send_now(char command) {
    try {
        link_.send_now(command);
    } catch (const LineError& error) {
        if (fault_.empty()) fault_ = error.what();
    }
}

void GrblDrive::halt() {
    const bool quiet =
        stage_ == Stage::idle && outputs_ == Outputs{} && link_.all_answered() && (state_.idle() || state_.locked());
    if (!quiet && stage_ != Stage::lost && stage_ != Stage::resetting) reset();
}

// In a cut, a knob on the controller is not fought.
void GrblDrive::set_feed_share(double share) {
    if (stage_ == Stage::idle && outputs_.rotation == Spindle::Rotation::stopped) overrides_.forget();
    overrides_.want(share);
}

// While it streams, the speeds are in the lines.
void GrblDrive::set_outputs(const Outputs& outputs) {
    if (stage_ != Stage::idle || !alarm_.empty() || must_home_ || outputs == outputs_) return;
    const bool stopped = outputs.rotation == Spindle::Rotation::stopped;
    if (!stopped && outputs.rotation != outputs_.rotation) spindle_ready_.reset();
    outputs_ = outputs;
    link_.send(stopped ? "M5"
                       : fmt::format("S{} M{}", decimal(outputs.rpm, 0),
                                     outputs.rotation == Spindle::Rotation::forward ? 3 : 4));
    link_.send(outputs.coolant ? "M8" : "M9");
}

void GrblDrive::set_tip(Axis axis, double mm) { zero_ = zero_ + unit_along(axis) * (mm - along(axis, status().tip)); }
void GrblDrive::set_last_move(Axis axis, Direction direction) { slides_.set_flank(axis, direction); }

void GrblDrive::home() {
    require_free();
    link_.send("$H");
    must_home_ = false;
    lose_place();
    enter(Stage::homing);
}

void GrblDrive::clear_alarm() {
    if (stage_ != Stage::idle || alarm_.empty()) return;
    alarm_.clear();
    if (state_.locked()) return unlock();
    if (!state_.idle() || report_unit_ == 0) reset();
}

std::string GrblDrive::hold_text() const {
    if (state_.name != "Door") return {};
    return state_.door_open() ? tr("The controller's safety door is open; close it, then resume")
                              : tr("The safety door has stopped the cut; stand clear, then resume");
}

DriveStatus GrblDrive::status() const {
    const bool recovering = stage_ != Stage::idle && stage_ != Stage::lost && stage_ != Stage::homing &&
                            stage_ != Stage::jogging && !in_a_cut();
    DriveStatus status{.tip = zero_ + slides_.slides(),
                       .move = move_,
                       .outputs = outputs_,
                       .alarm = fault_.empty() ? alarm_ : fault_,
                       .settled = stage_ == Stage::lost || (!recovering && link_.all_answered()),
                       .held_by = hold_text(),
                       .slack_known = {slides_.known(Axis::z), slides_.known(Axis::x)},
                       .last_moves = {slides_.flank(Axis::z), slides_.flank(Axis::x)},
                       .on_limit = on_limit_,
                       .position_losses = position_losses_,
                       .hold_presses = hold_.hold_presses(),
                       .start_presses = hold_.start_presses()};
    if (stage_ == Stage::idle || stage_ == Stage::lost) return status;
    status.motion = hold_.wanted() || recovering ? Motion::slowing : Motion::moving;
    if (hold_.wanted() && (path_ || state_.held_at_rest())) status.motion = Motion::held;
    return status;
}

}  // namespace turnery
