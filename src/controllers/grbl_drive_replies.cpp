// What GrblDrive does with all that the controller says, and how it goes from stage to stage on that.
#include <algorithm>
#include <utility>

#include "controllers/grbl_drive.hpp"
#include "controllers/grbl_numbers.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

constexpr int stopped_in_motion = 3;  // an alarm
constexpr int homing_required = 46;   // grblHAL's error

constexpr double longest_silence = 3;   // seconds; it says nothing while it homes
constexpr int reports_for_offset = 35;  // it tells its work offset in one report of 30, or more often
constexpr int reports_for_reset = 20;
constexpr double stall = 10;        // seconds, beyond the spindle's start, for which it may stand idle in a path
constexpr double rpm_margin = 0.1;  // of the speed that was asked for
constexpr double missed_end = 0.1;  // mm: more than a step of any lathe, and the rounding of a report

}  // namespace

void GrblDrive::poll(double now) {
    if (stage_ == Stage::lost) return;
    try {
        if (!link_.all_answered()) reports_since_busy_ = 0;
        for (const GrblReply& reply : link_.receive(now)) {
            take(reply);
            if (stage_ != Stage::streaming || !state_.idle() || reply.kind == GrblReply::Kind::ok) last_progress_ = now;
        }
        if (stage_ != Stage::searching && stage_ != Stage::homing && now - link_.last_heard() > longest_silence) {
            throw LineError(
                tr("the controller has stopped answering; it may still be moving, so press the emergency stop"));
        }
        work(now);
        link_.transmit(now);
    } catch (const std::exception& error) {
        fault_ = error.what();
        if (!connecting_) reset();  // before then, what it is doing is someone else's job
        enter(Stage::lost);
        ++position_losses_;
    }
}

void GrblDrive::raise(const std::string& alarm, bool position_lost) {
    if (alarm_.empty()) alarm_ = alarm;
    position_losses_ += position_lost ? 1 : 0;
    outputs_ = {};
}

void GrblDrive::stop_for(const std::string& alarm, bool position_lost) {
    raise(alarm, position_lost);
    if (!connecting_ && stage_ != Stage::resetting) reset();
}

void GrblDrive::lose_place() {
    report_unit_ = 0;
    slides_lost_ = true;
    ++position_losses_;
}

void GrblDrive::take(const GrblReply& reply) {
    if (reply.firmware) named_firmware_ = reply.firmware;
    if (survey_) survey_->take(reply);
    switch (reply.kind) {
        case GrblReply::Kind::ok: reports_since_busy_ = 0; return;
        case GrblReply::Kind::status: return take_status(reply);
        case GrblReply::Kind::welcome: return take_welcome();
        case GrblReply::Kind::error: return take_error(reply.number);
        case GrblReply::Kind::alarm: return take_alarm(reply.number);
        case GrblReply::Kind::stopped:
            // grblHAL drops the moves that it has and stops the spindle, but would obey the lines that follow.
            if (in_a_cut()) stop_for(tr("the controller's own stop button was pressed"), true);
            return;
        default: return;
    }
}

void GrblDrive::take_error(int number) {
    if (stage_ == Stage::searching || stage_ == Stage::resetting) return;  // a new board starts with error 7
    if (stage_ == Stage::unlocking && number == homing_required) {
        must_home_ = true;  // homing is refused in an alarm, so this must not be one
        return;
    }
    const std::string text = grbl_error_text(firmware(), number);
    if (stage_ == Stage::surveying && !path_) throw UnsafeError(text);  // a reset would only lead to the same survey
    stop_for(text, false);                                              // the lines after it are already in its buffer
}

void GrblDrive::take_alarm(int number) {
    lock_ = number;
    // Stopping it in motion is the operator's doing: that costs the zero, and needs no further word.
    if (stage_ == Stage::resetting && number == stopped_in_motion) {
        ++position_losses_;
    } else if (connecting_) {
        enter(Stage::searching);  // the survey tells of it, once it is known whose numbers these are
    } else {
        stop_for(grbl_alarm_text(firmware(), number), true);
    }
}

void GrblDrive::take_welcome() {
    link_.drop_all();
    report_unit_ = 0;
    reports_since_busy_ = 0;
    if (connecting_) return enter(Stage::searching);
    if (stage_ != Stage::resetting) raise(tr("the controller was reset"), true);
    enter(Stage::resetting);
    welcomed_ = true;
}

void GrblDrive::take_status(const GrblReply& reply) {
    state_ = reply.state;
    ++reports_since_busy_;
    ++reports_in_stage_;
    on_limit_ = reply.on_limit;
    reported_rpm_ = reply.rpm;
    if (reply.spindle_override) spindle_share_ = *reply.spindle_override / 100;
    if (state_.locked() && state_.detail) lock_ = state_.detail;
    if (state_.idle()) lock_.reset();
    take_place(reply);
    if (in_a_cut() && hold_.see(state_) && stage_ == Stage::streaming) link_.send_now(GrblLink::feed_hold);
    // Again, for a jog that it had not yet read.
    if (stage_ == Stage::jogging && hold_.wanted()) link_.send_now(GrblLink::jog_cancel);
    if (!connecting_ && stage_ != Stage::resetting) overrides_.adjust(link_);
}

void GrblDrive::take_place(const GrblReply& reply) {
    const bool offset_changed = reply.work_offset && work_offset_ && reply.work_offset != work_offset_;
    if (reply.work_offset) work_offset_ = reply.work_offset;
    const bool homed_by_another = stage_ != Stage::homing && stage_ != Stage::resetting && !connecting_ &&
                                  (state_.name == "Home" || (must_home_ && state_.idle()));
    // A new work offset moves what is still to be cut, and a work position may tell of it a report early.
    const bool shifted = offset_changed && (stage_ == Stage::streaming || !reply.machine_place);
    if (homed_by_another || (report_unit_ != 0 && (reply.rescaled || shifted))) {
        must_home_ = false;
        lose_place();
        const std::string text = tr(
            "something else has changed the controller's coordinates; stop using it, clear the alarm, and touch off");
        return state_.name == "Home" ? raise(text, false) : stop_for(text, false);
    }
    if (report_unit_ == 0) {
        if (state_.name == "Run" && !slides_lost_ && !path_) lose_place();  // a start-up line moves the slides
        return;
    }
    if (!reply.machine_place && !work_offset_) return;
    screws_ = (reply.machine_place ? *reply.machine_place : *reply.work_place + *work_offset_) * report_unit_;
    slides_.see(screws_, link_.furthest_move());
    if (!path_ && slides_.move() < origins_.size()) move_ = origins_[slides_.move()];
}

void GrblDrive::work(double now) {
    if (!spindle_ready_ && link_.all_answered()) spindle_ready_ = now + machine_.spindle.start_seconds;
    give_up_if_stuck();
    switch (stage_) {
        case Stage::searching:
            if (reports_since_busy_ == 0 || !link_.all_answered() || state_.name == "Starting") return;
            if (!state_.idle() && !state_.locked())
                throw UnsafeError(tr("the controller is busy ({}); stop or reset it first", state_.name));
            link_.send("$I");
            return begin_survey();
        case Stage::resetting:
            if (!welcomed_ || !at_rest()) return;
            return state_.locked() && alarm_.empty() ? unlock() : begin_survey();
        case Stage::unlocking:
            if (!at_rest()) return;
            // FluidNC answers "ok" to $X after a limit switch, but only a reset frees it.
            if (state_.locked() && !must_home_) return stop_for(grbl_alarm_text(firmware(), lock_), true);
            return begin_survey();
        case Stage::homing:
            if (at_rest()) begin_survey();
            return;
        case Stage::waiting:
            // An open door can keep the spindle from starting until after run control has waited for it.
            if (at_rest() && !hold_.wanted() && overrides_.reached() && now >= spindle_ready_.value_or(now + 1))
                begin_survey();
            return;
        case Stage::surveying: return go_on_surveying(survey_.value());
        case Stage::streaming:
            if (now - last_progress_ > stall + machine_.spindle.start_seconds) {
                return stop_for(tr("the controller stands idle in the middle of a path; check its cable"), true);
            }
            [[fallthrough]];
        case Stage::jogging:
            if (at_rest()) end_motion();
            return;
        default: return;
    }
}

// An open door or an emergency stop keeps it from coming back, and the operator must hear of that.
void GrblDrive::give_up_if_stuck() {
    const bool recovering = stage_ == Stage::resetting || stage_ == Stage::unlocking || stage_ == Stage::surveying;
    if (!recovering || connecting_ || path_ || reports_in_stage_ < reports_for_reset) return;
    if (!state_.holds() && !(stage_ == Stage::resetting && !welcomed_ && state_.locked())) return;
    raise(state_.holds() ? tr("the controller is held; close its safety door, then clear the alarm")
                         : grbl_alarm_text(firmware(), lock_),
          false);
    link_.drop_all();
    report_unit_ = 0;
    enter(Stage::idle);
}

// A spindle that the operator starts is left alone: a cut would begin without it.
void GrblDrive::begin_survey() {
    report_unit_ = 0;
    enter(Stage::surveying);
    survey_.emplace(link_, !path_ && machine_.spindle.control != SpindleDrive::Control::manual);
}

void GrblDrive::go_on_surveying(GrblSurvey& survey) {
    if (!link_.all_answered()) return;
    if (!survey.finished()) {
        survey.go_on(link_, state_.locked());
        if (!survey.finished() || !accept(survey)) return;
    }
    if (!at_rest()) return;
    if (work_offset_) return end_survey();
    if (reports_since_busy_ > reports_for_offset) {
        throw UnsafeError(
            tr("the controller does not report its work offset; on grblHAL set $10=511, and connect again"));
    }
}

// $30 is not the last word: grblHAL's driver of a spindle may have limits of its own.
std::string GrblDrive::spindle_fault(const GrblSurvey& survey) const {
    if (!path_ || outputs_.rotation == Spindle::Rotation::stopped) return {};
    if (!survey.spindle_on())
        return tr("something else has stopped the controller's spindle; clear the alarm, and start again");
    if (!reported_rpm_ || machine_.spindle.control != SpindleDrive::Control::pwm) return {};
    const double least = outputs_.rpm * std::min(spindle_share_, 1.0) * (1 - rpm_margin);
    const double most = outputs_.rpm * std::max(spindle_share_, 1.0) * (1 + rpm_margin);
    if (*reported_rpm_ >= least && *reported_rpm_ <= most) return {};
    return tr(
        "the controller was asked for {} rpm, and has set the spindle to {}; check its spindle settings, and switch it "
        "off and on after changing them",
        decimal(outputs_.rpm, 0), decimal(*reported_rpm_, 0));
}

// From here on its reports can be read. False if the survey has ended in an alarm.
bool GrblDrive::accept(const GrblSurvey& survey) {
    const std::optional<GrblSettings> before = std::exchange(settings_, survey.settings());
    if ((before && before != settings_) || (path_ && survey.found_diameters())) {
        lose_place();
        stop_for(tr("something else has changed the controller's settings or modes; clear the alarm, and touch off"),
                 false);
        return false;
    }
    if (const std::string fault = spindle_fault(survey); !fault.empty()) {
        stop_for(fault, false);
        return false;
    }
    if (!path_) {
        work_offset_.reset();  // it may have been told in other modes
        overrides_.forget();
    }
    if (survey.in_diameters()) {
        lose_place();
    } else {
        report_unit_ = survey.settings().report_unit();
    }
    reports_since_busy_ = 0;
    // To FluidNC this byte means "run a macro", so the machine file's word is not enough.
    if (state_.locked() && named_firmware_ == Controller::Kind::grblhal) link_.send_now(GrblLink::full_report);
    return true;
}

void GrblDrive::end_survey() {
    connecting_ = false;
    if (state_.locked() && !must_home_) raise(grbl_alarm_text(firmware(), lock_), false);
    if (path_) {
        if (!alarm_.empty()) return reset();
        return hold_.wanted() ? enter(Stage::waiting) : stream(*path_);
    }
    if (slides_lost_) {
        slides_ = {settings_.value().slack_left(machine_), screws_};
        slides_lost_ = report_unit_ == 0;
    } else {
        slides_.come_to_rest(false, link_.furthest_move());
    }
    enter(Stage::idle);
}

void GrblDrive::end_motion() {
    if (const double miss = distance(screws_, path_end_); stage_ == Stage::streaming && miss > missed_end) {
        lose_place();
        return stop_for(
            tr("the controller has ended {} mm from where it was sent; check its settings and what else is connected "
               "to it",
               decimal(miss, 3)),
            false);
    }
    if (stage_ == Stage::streaming) outputs_.rpm = rpm_at_path_end_;
    slides_.come_to_rest(stage_ == Stage::streaming || !hold_.wanted(), link_.furthest_move());
    enter(Stage::idle);
}

}  // namespace turnery
