#include "ui/pages/calibration_panel.hpp"

#include "run/calibration.hpp"
#include "text/typed_number.hpp"

namespace turnery::ui {
namespace {

constexpr double preload = 3;     // mm: more than any backlash
constexpr double dial_speed = 1;  // mm/s

}  // namespace

CalibrationPanel::CalibrationPanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice,
                                   std::function<void(const Machine&)> save)
    : wxPanel(parent), workbench_(workbench), lathe_(lathe), notice_(notice), save_(std::move(save)) {
    what_ = choice(this, {tr("Backlash of Z"), tr("Backlash of X"), tr("Steps per mm of Z"), tr("Steps per mm of X")},
                   "measure", [this](std::size_t) { show_step(0); });
    instruction_ = new Notice(this, 3, "instruction");
    reading_label_ = label(this, tr("Dial ({})", unit_symbol(Quantity::length, Units::mm)));
    reading_ = field(this, "dial reading", 90);
    go_ = button(this, tr("Save to the machine"), "next step", [this] { attempt(notice_, [this] { next(); }); });
    on_enter(reading_, [this] { attempt(notice_, [this] { next(); }); });
    auto* const layout = new wxBoxSizer(wxVERTICAL);
    layout->Add(what_, across());
    layout->Add(instruction_, across());
    layout->Add(row({nullptr, reading_label_, reading_, go_}), across().Border(wxALL, gap));
    SetSizer(layout);
    timer_.Bind(wxEVT_TIMER, [this](wxTimerEvent&) { watch(); });
    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::part && !timer_.IsRunning()) show_step(0);
    });
}

// A whole number of steps, so that rounding is no part of what is measured.
double CalibrationPanel::stroke() const {
    return static_cast<double>(slide().nearest_step(for_backlash() ? preload : 8)) * slide().step();
}

bool CalibrationPanel::at_target() const {
    return std::abs(along(axis(), lathe_.status().drive.tip) - target_) <= slide().step();
}

void CalibrationPanel::show_step(int step) {
    step_ = step;
    const Units units = workbench_.part().units;
    const std::string way = axis() == Axis::z ? tr("towards the tailstock") : tr("away from the centre");
    const std::string far = shown_length(stroke(), units);
    const std::array<std::string, 3> instructions = {
        tr("1. Stop the spindle, and leave {} free {}. The slide will move {} that way to take up its slack.",
           shown_length(preload + stroke(), units), way, shown_length(preload, units)),
        for_backlash()
            ? tr("2. Set a dial indicator against the slide, and zero it. The slide will move {} further, and back "
                 "again.",
                 far)
            : tr("2. Set a dial indicator against the slide, and zero it. The slide will move {} further.", far),
        for_backlash() ? tr("3. Type how far short of zero the dial has stopped; negative if it went past zero.")
                       : tr("3. Type how far the dial says that the slide moved.")};
    instruction_->say(instructions.at(static_cast<std::size_t>(step)));
    set_label(go_, step < 2 ? tr("Move the slide") : tr("Save to the machine"));
    set_label(reading_label_, tr("Dial ({})", unit_symbol(Quantity::length, units)));
    reading_->Clear();
    reading_->Enable(step == 2);
    reading_label_->Enable(step == 2);
    go_->Enable();
    what_->Enable();
}

void CalibrationPanel::next() {
    if (step_ == 2) {
        const Units units = workbench_.part().units;
        const double reading = read_number(utf8(reading_->GetValue()), Quantity::length, units);
        Machine machine = workbench_.machine();
        machine.slides[axis()] = for_backlash() ? with_backlash_from(slide(), reading, units)
                                                : with_lead_from(slide(), stroke(), reading, units);
        return save_(machine);
    }
    if (step_ == 1 && !at_target()) {
        show_step(0);
        throw UnsafeError(tr("the slide has moved since its slack was taken up; start again"));
    }
    moves_ = {step_ == 0 ? preload : stroke()};
    if (step_ == 1 && for_backlash()) moves_.push_back(-stroke());
    start_move();
}

void CalibrationPanel::start_move() {
    target_ = along(axis(), lathe_.status().drive.tip) + moves_.front();
    lathe_.command([&](RunControl& control) { control.jog(axis(), moves_.front(), dial_speed); });
    moves_.pop_front();
    go_->Disable();
    what_->Disable();
    timer_.Start(50);
}

void CalibrationPanel::watch() {
    if (lathe_.status().state == RunState::jogging) return;
    timer_.Stop();
    const bool moved = attempt(notice_, [&] {
        if (!at_target()) throw UnsafeError(tr("the slide stopped short; start again"));
        if (!moves_.empty()) start_move();
    });
    if (!timer_.IsRunning()) show_step(moved ? step_ + 1 : 0);
}

}  // namespace turnery::ui
