#include "ui/pages/touch_question.hpp"

#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

void require_believed(wxWindow* parent, const Touch& touch, const Workbench& workbench, Lathe& lathe) {
    const RunStatus status = lathe.status();
    if (status.state != RunState::idle || status.may_move()) return;  // it is about to be refused for that
    const std::shared_ptr<const Job>& job = workbench.plan().job;
    const std::optional<std::string> doubt =
        doubt_about(touch, job.get(), lathe.end_of_part_cut_bar(), status, workbench.part().units);
    if (doubt && !confirm(parent, tr("Is the tool really there?"), *doubt, tr("It is &there")))
        throw InputError(tr("nothing was changed: {}", *doubt));
}

}  // namespace turnery::ui
