#include "ui/pages/run_options.hpp"

#include <wx/slider.h>

#include "run/gauge.hpp"
#include "text/typed_number.hpp"

namespace turnery::ui {

RunOptions::RunOptions(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice,
                       const std::function<void()>& start_batch)
    : wxPanel(parent), workbench_(workbench), lathe_(lathe) {
    auto* const layout = new wxBoxSizer(wxVERTICAL);
    wxStaticText* const measured_label = label(this, tr("Measured Ø"));
    measured_ = field(this, "measured diameter", 90);
    measured_->SetToolTip(wx(tr("Optional, after roughing: the finish cut is corrected by the difference")));
    gauge_ = new Notice(this, 1, "gauge");
    layout->Add(row({measured_label, measured_, gauge_}, gauge_), across());

    wxStaticText* const feed_label = label(this, tr("Feed {} %", 100));
    feed_label->SetMinSize(measured_label->GetBestSize());
    auto* const feed = new wxSlider(this, wxID_ANY, 10, 1, 15, wxDefaultPosition, wxDefaultSize, wxSL_HORIZONTAL,
                                    wxDefaultValidator, "feed override");
    feed->SetPageSize(1);
    feed->Bind(wxEVT_SLIDER, [this, feed, feed_label](wxCommandEvent&) {
        set_label(feed_label, tr("Feed {} %", 10 * feed->GetValue()));
        lathe_.set_feed_share(feed->GetValue() / 10.0);
    });
    pace_ = choice(this, {tr("Real time"), tr("10× faster"), tr("100× faster")}, "simulation speed",
                   [this](std::size_t index) { lathe_.set_pace(std::pow(10, index)); });
    pace_->SetToolTip(wx(tr("How fast the simulated lathe runs")));
    pace_->SetSelection(1);
    lathe_.set_pace(10);
    layout->Add(row({feed_label, feed, pace_}, feed), across());

    auto* const single = new wxCheckBox(this, wxID_ANY, wx(tr("Single block")));
    single->Bind(wxEVT_CHECKBOX, [this](wxCommandEvent& event) { lathe_.set_single_block(event.IsChecked()); });
    dry_run_ = new wxCheckBox(this, wxID_ANY, wx(tr("Dry run")));
    dry_run_->SetToolTip(wx(tr("Makes the moves clear of the bar, with the spindle off")));
    wxStaticText* const pass_label = label(this, tr("From pass"));
    first_pass_ = field(this, "first pass", 50);
    wxButton* const new_bar =
        button(this, tr("New bar"), "new bar", [this, &notice] { attempt(notice, [this] { lathe_.new_bar(); }); });
    wxButton* const batch = button(this, tr("Batch"), "start batch", start_batch);
    batch->SetToolTip(wx(tr("Waits for cycle start, cuts the whole part, signals that it is done, and repeats")));
    layout->Add(row({single, dry_run_, nullptr, pass_label, first_pass_, new_bar, batch}), across().Border(wxALL, gap));
    SetSizer(layout);
    between_cuts_ = {measured_, dry_run_, first_pass_, new_bar, batch};
    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::plan) show_gauge();
    });
}

void RunOptions::show_gauge() {
    measured_->Clear();
    const auto& job = workbench_.plan().job;
    const std::optional<Point> gauge = job ? gauge_point(*job) : std::nullopt;
    const Units units = workbench_.part().units;
    gauge_->say(gauge ? tr("Roughed: {} at Z{}", shown_length(Diameter::of_radius(gauge->x), units),
                           fixed_length(gauge->z, units))
                      : "",
                Notice::Tone::quiet);
}

CutRequest RunOptions::request(Phases phases) const {
    CutRequest request{.phases = phases, .dry_run = dry_run_->GetValue()};
    if (phases == Phase::finish && !measured_->IsEmpty()) {
        request.measured_diameter = read_diameter(utf8(measured_->GetValue()), workbench_.part().units);
    }
    if (first_pass_->IsEmpty()) return request;
    unsigned long pass = 0;
    if (!first_pass_->GetValue().Trim().ToULong(&pass) || pass == 0)
        throw InputError(tr("type the number of a pass, or clear the field"));
    request.from_pass = pass - 1;
    return request;
}

void RunOptions::started(Phases phases) {
    first_pass_->Clear();
    if (phases != Phase::finish) measured_->Clear();
}

void RunOptions::tick(const RunStatus& status) {
    for (wxWindow* const window : between_cuts_) window->Enable(!status.cutting);
    pace_->Enable(lathe_.simulated());
}

}  // namespace turnery::ui
