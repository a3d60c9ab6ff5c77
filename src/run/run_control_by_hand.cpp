// What the operator does between cuts: jogging, homing and touching off.
#include <algorithm>

#include "run/run_control.hpp"

namespace turnery {
namespace {

constexpr double jog_lease = 0.25;  // seconds that an endless jog goes on without word from the operator

}  // namespace

void RunControl::jog(Axis axis, double distance, double speed) {
    require_idle();
    if (std::isnan(distance) || !(speed > 0)) throw InputError(tr("a jog needs a distance and a speed"));
    const Path path = zero_.jog(drive_->machine(), drive_->status(), axis, distance, speed);
    drive_->set_feed_share(1);
    drive_->jog(path);
    deadline_ = std::isinf(distance) ? now_ + jog_lease : std::numeric_limits<double>::infinity();
    forget_lift();
    state_ = RunState::jogging;
}

void RunControl::keep_jogging() {
    if (state_ == RunState::jogging) deadline_ = std::max(deadline_, now_ + jog_lease);
}

void RunControl::end_jog() {
    if (state_ == RunState::jogging) drive_->hold();
}

void RunControl::go_to(Point safe_point) {
    require_ready();
    const Path path = way_back(drive_->status().tip, retreat_, safe_point);
    zero_.require_within_limits(path, Units::mm);
    drive_->set_feed_share(feed_share_);
    drive_->follow(path);
    deadline_ = std::numeric_limits<double>::infinity();
    forget_lift();
    state_ = RunState::jogging;
}

void RunControl::home() {
    require_idle();
    const PerAxis<Slide>& slides = drive_->machine().slides;
    if (drive_->simulated() || (slides.z.home == Slide::Home::none && slides.x.home == Slide::Home::none)) {
        throw UnsafeError(tr("this machine has no home switches; name them in its settings"));
    }
    drive_->set_feed_share(1);
    drive_->home();
    state_ = RunState::homing;
}

void RunControl::touch_off(Axis axis, double mm, std::optional<Direction> last_move) {
    require_idle();
    DriveStatus drive = drive_->status();
    if (!(std::abs(mm) <= 1e4)) throw InputError(tr("that is no place for a tool to be"));
    if (!drive.slack_known[axis] && !last_move) {
        throw UnsafeError(tr("this slide's slack is not yet known; jog it a little one way, then touch off"));
    }
    if (fitted_) {
        drive.tip = drive.tip - fitted_->offset.value_or(Point{});
        fit(std::nullopt);
        forget_lift();
    }
    if (last_move) drive_->set_last_move(axis, *last_move);
    drive_->set_tip(axis, mm);
    zero_.touched_off(axis, along(axis, drive.tip), mm);
}

void RunControl::clear_alarm() { drive_->clear_alarm(); }

}  // namespace turnery
