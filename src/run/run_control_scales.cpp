// What the operator does with scales and screw maps: measuring a slide, and saying where it is on its screw.
#include "run/run_control.hpp"

namespace turnery {

void RunControl::survey(const SurveyPlan& plan) {
    require_idle();
    const DriveStatus drive = drive_->status();
    const Jog whole{plan.axis, plan.reach()};
    if (std::isnan(plan.distance)) throw InputError(tr("give the distance to measure over"));
    if (drive.on_limit.z || drive.on_limit.x) throw UnsafeError(tr("a slide is on its limit switch; jog it off first"));
    const double room = state_.zero.limited(whole, drive_->machine(), drive).distance;
    if (room != whole.distance) {
        throw UnsafeError(tr("{} can go only {} that way, and this needs {}; measure less, or jog it back first",
                             capital(plan.axis), shown_length(std::abs(room), Units::mm),
                             shown_length(std::abs(whole.distance), Units::mm)));
    }
    drive_->set_feed_share(1);
    drive_->survey(plan);
    ++revision_;
    jog_ends_ = std::numeric_limits<double>::infinity();
    by_hand_ = RunState::jogging;
}

void RunControl::set_screw_place(Axis axis, double mm) {
    require_idle();
    drive_->set_screw_place(axis, mm);
    ++revision_;
}

}  // namespace turnery
