#include "ui/widgets/concern_bar.hpp"

#include "ui/dialogs/tools_dialog.hpp"

namespace turnery::ui {

ConcernBar::ConcernBar(wxWindow* parent, Workbench& workbench, DrawingView& drawing)
    : wxPanel(parent), workbench_(workbench), drawing_(drawing), text_(new Notice(this, 3, "concern")) {
    next_ = button(this, tr("Next"), "next concern", [this] {
        ++chosen_;
        update();
    });
    cure_ = button(this, "", "cure", [this] {
        const auto cure = workbench_.plan().cures.find(chosen_);
        if (cure == workbench_.plan().cures.end() || workbench_.planning()) return;
        const Cure chosen = cure->second;
        if (chosen.tools_to_add.empty()) return workbench_.edit([&](Part& part) { part = chosen.part; });
        attempt(this, [&] { add_to_library(workbench_, chosen.tools_to_add); });
    });
    SetSizer(new wxBoxSizer(wxVERTICAL));
    GetSizer()->Add(row({text_, next_}, text_), wxSizerFlags().Expand());
    GetSizer()->Add(cure_, wxSizerFlags().Expand());
    Hide();

    drawing.on_mark_clicked([this](std::size_t index) {
        chosen_ = index;
        update();
    });
    workbench.listen([this](Workbench::Change change) {
        using enum Workbench::Change;
        if (change == document) chosen_ = 0;
        if (change == plan || change == cures) update();
        cure_->Enable(!workbench_.planning() && !workbench_.locked());
    });
}

void ConcernBar::use(bool used) {
    used_ = used;
    update();
}

void ConcernBar::update() {
    const Plan& plan = workbench_.plan();
    const std::vector<Concern> concerns = used_ && plan.job ? concerns_of(*plan.job) : std::vector<Concern>{};
    if (chosen_ >= concerns.size()) chosen_ = 0;
    drawing_.set_marks(concerns, chosen_);
    const auto cure = plan.cures.find(chosen_);
    bool moved = Show(!concerns.empty());
    if (!concerns.empty()) {
        text_->say(tr("{} of {}. {}", chosen_ + 1, concerns.size(), sentence(concerns[chosen_].text)),
                   concerns[chosen_].fault ? Notice::Tone::error : Notice::Tone::warning);
        set_label(cure_, cure != plan.cures.end() ? cure->second.label : "");
        moved = cure_->Show(cure != plan.cures.end()) || moved;
        moved = next_->Show(concerns.size() > 1) || moved;
    }
    if (!moved) return;
    GetParent()->Layout();
    Layout();
}

}  // namespace turnery::ui
