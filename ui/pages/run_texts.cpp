#include "ui/pages/run_texts.hpp"

#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

std::string state_text(const RunStatus& status) {
    switch (status.state) {
        case RunState::idle:
            if (status.spindle_by_hand) return tr("Spindle on");
            return status.has_zero() ? tr("Ready") : status.zero_aside ? tr("Tool not measured") : tr("No zero");
        case RunState::jogging: return tr("Moving");
        case RunState::homing: return tr("Homing");
        case RunState::waiting: return tr("Waiting for you");
        case RunState::dwelling: return tr("Dwelling");
        case RunState::running: return status.dry_run ? tr("Dry run") : tr("Cutting");
        case RunState::slowing: return tr("Slowing");
        case RunState::held: return tr("Feed hold");
        case RunState::alarm: return tr("ALARM");
    }
    return {};
}

std::string tool_text(const RunStatus& status, Units units) {
    if (status.waiting_for == WaitingFor::tool) return tr("The tool is being changed");
    if (!status.tool) return tr("The tool in the post is not known");
    if (std::abs(status.correction) < 0.0002) return numbered_label(*status.tool);
    return tr("{}, Ø corrected by {}", numbered_label(*status.tool),
              shown_length(Diameter::of_radius(-status.correction), units));
}

std::string stop_notice(const RunStatus& status, bool dry_run) {
    std::string why;
    if (!status.drive.alarm.empty()) {
        why = sentence(status.drive.alarm);
    } else if (status.outcome && status.outcome != Outcome::completed) {
        why = dry_run ? tr("The dry run was stopped.")
              : status.pass < status.passes_done
                  ? tr("The extra thread pass was stopped. Press its button to make it again.")
                  : tr("Stopped in pass {}. The Cut tab can go on from there.", status.passes_done + 1);
    }
    if (status.zero_aside && status.drive.alarm.empty())
        return tr("This tool is not measured. Measure it on the Tool tab, or set the zero with it.");
    if (status.zero_lost && status.outcome == Outcome::stopped && status.drive.alarm.empty())
        why += tr(" Feed hold before Stop keeps the zero.");
    return status.zero_lost ? tr("The zero is lost, so touch off again. {}", why) : why;
}

std::string statement_text(NeedsConfirming::Statement statement, const CutRequest& request) {
    if (statement == &CutRequest::cut_earlier)
        return request.from_pass || request.thread_deeper > 0 ? tr("They were cut &earlier")
                                                              : tr("It was &roughed earlier");
    if (statement == &CutRequest::turned_round) return tr("It is &turned round");
    if (statement == &CutRequest::bar_as_proposed) return tr("It is that &bar");
    if (statement == &CutRequest::new_bar) return tr("This is a &new bar");
    if (statement == &CutRequest::same_bar) return tr("It is the &same bar");
    if (statement == &CutRequest::move_z0) return tr("&Move Z0");
    if (statement == &CutRequest::keep_z0) return tr("&Keep Z0");
    return statement == &CutRequest::rough_only ? tr("&Rough it anyway") : tr("Cut &anyway");
}

}  // namespace turnery::ui
