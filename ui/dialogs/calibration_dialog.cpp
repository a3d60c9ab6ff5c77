#include "ui/dialogs/calibration_dialog.hpp"

#include <wx/dialog.h>
#include <wx/timer.h>

#include <deque>

#include "run/calibration.hpp"
#include "text/typed_number.hpp"

namespace turnery::ui {
namespace {

constexpr double preload = 3;  // mm: more than any backlash
constexpr double speed = 1;    // mm/s

class CalibrationDialog : public wxDialog {
public:
    CalibrationDialog(wxWindow* parent, Lathe& lathe, Machine machine, Units units)
        : wxDialog(parent, wxID_ANY, wx(tr("Measure a slide"))),
          lathe_(lathe),
          machine_(std::move(machine)),
          units_(units) {
        const auto restart = [this](std::size_t) { show_step(0); };
        what_ =
            choice(this, {tr("Backlash of Z"), tr("Backlash of X"), tr("Steps per mm of Z"), tr("Steps per mm of X")},
                   "measure", restart);
        instruction_ = new Notice(this, 4, "instruction");
        reading_label_ = label(this, tr("Dial reading ({})", unit_symbol(Quantity::length, units)));
        reading_ = field(this, "dial reading");
        notice_ = new Notice(this, 2, "calibration notice");
        go_ = button(this, tr("Save to the machine"), "next step", [this] { attempt(*notice_, [this] { next(); }); });
        auto* const layout = new wxBoxSizer(wxVERTICAL);
        layout->Add(what_, across());
        layout->Add(instruction_, across());
        layout->Add(row({reading_label_, reading_}), across());
        layout->Add(notice_, across());
        layout->Add(row({nullptr, new wxButton(this, wxID_CANCEL), go_}), across().Border(wxALL, gap));
        layout->SetMinSize(FromDIP(wxSize(560, -1)));
        SetSizerAndFit(layout);
        show_step(0);
        timer_.Bind(wxEVT_TIMER, [this](wxTimerEvent&) { watch(); });
    }

    [[nodiscard]] const Machine& machine() const { return machine_; }

private:
    [[nodiscard]] Axis axis() const { return what_->GetSelection() % 2 == 0 ? Axis::z : Axis::x; }
    [[nodiscard]] bool for_backlash() const { return what_->GetSelection() < 2; }

    // A whole number of steps, so that rounding is no part of what is measured.
    [[nodiscard]] double stroke() const {
        const Slide& slide = machine_.slides[axis()];
        return static_cast<double>(slide.nearest_step(for_backlash() ? preload : 8)) * slide.step();
    }

    void show_step(int step) {
        step_ = step;
        const std::string way = axis() == Axis::z ? tr("towards the tailstock") : tr("away from the centre");
        const std::string far = shown_length(stroke(), units_);
        const std::array<std::string, 3> instructions = {
            tr("1. Stop the spindle, and leave {} free {}. The slide will move {} that way to take up its slack.",
               shown_length(preload + stroke(), units_), way, shown_length(preload, units_)),
            for_backlash()
                ? tr("2. Set a dial indicator against the slide, and zero it. The slide will move {} further, and back "
                     "again.",
                     far)
                : tr("2. Set a dial indicator against the slide, and zero it. The slide will move {} further.", far),
            for_backlash() ? tr("3. Type how far short of zero the dial has stopped; negative if it went past zero.")
                           : tr("3. Type how far the dial says that the slide moved.")};
        instruction_->say(instructions.at(static_cast<std::size_t>(step)));
        set_label(go_, step < 2 ? tr("Move the slide") : tr("Save to the machine"));
        reading_->Enable(step == 2);
        reading_label_->Enable(step == 2);
        go_->Enable();
        what_->Enable();
    }

    void next() {
        if (step_ == 2) {
            const double reading = read_number(utf8(reading_->GetValue()), Quantity::length, units_);
            Slide& slide = machine_.slides[axis()];
            slide = for_backlash() ? with_backlash_from(slide, reading) : with_lead_from(slide, stroke(), reading);
            return EndModal(wxID_OK);
        }
        moves_ = {step_ == 0 ? preload : stroke()};
        if (step_ == 1 && for_backlash()) moves_.push_back(-stroke());
        start_move();
    }

    void start_move() {
        target_ = along(axis(), lathe_.status().drive.tip) + moves_.front();
        lathe_.command([&](RunControl& control) { control.jog(axis(), moves_.front(), speed); });
        moves_.pop_front();
        go_->Disable();
        what_->Disable();
        timer_.Start(50);
    }

    void watch() {
        const RunStatus status = lathe_.status();
        if (status.state == RunState::jogging) return;
        timer_.Stop();
        const bool moved = attempt(*notice_, [&] {
            if (std::abs(along(axis(), status.drive.tip) - target_) > machine_.slides[axis()].step()) {
                throw UnsafeError(tr("the slide stopped short; start again"));
            }
            if (!moves_.empty()) start_move();
        });
        if (!timer_.IsRunning()) show_step(moved ? step_ + 1 : 0);
    }

    Lathe& lathe_;
    Machine machine_;
    Units units_;
    wxChoice* what_;
    Notice* instruction_;
    wxStaticText* reading_label_;
    wxTextCtrl* reading_;
    Notice* notice_;
    wxButton* go_;
    wxTimer timer_;
    int step_ = 0;
    std::deque<double> moves_;
    double target_ = 0;
};

}  // namespace

std::optional<Machine> calibrate(wxWindow* parent, Lathe& lathe, const Machine& machine, Units units) {
    CalibrationDialog dialog(parent, lathe, machine, units);
    const bool measured = dialog.ShowModal() == wxID_OK;
    lathe.command([](RunControl& control) { control.end_jog(); });
    return measured ? std::optional(dialog.machine()) : std::nullopt;
}

}  // namespace turnery::ui
