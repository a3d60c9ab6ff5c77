#include "ui/pages/jog_bar.hpp"

#include <wx/notebook.h>
#include <wx/slider.h>
#include <wx/toplevel.h>
#include <wx/utils.h>

#include <utility>

namespace turnery::ui {
namespace {

constexpr int step_choices = 4;
constexpr double slow_jog = 1;  // mm/s

double step_size(int index, Units units) {
    return (units == Units::inch ? 0.001 * mm_per_inch : 0.01) * std::pow(10, index);
}

}  // namespace

JogBar::JogBar(wxWindow* parent, Workbench& workbench, Lathe& lathe, NewsBar& news)
    : wxPanel(parent), workbench_(workbench), lathe_(lathe), news_(news) {
    auto* const bar = new wxBoxSizer(wxHORIZONTAL);
    bar->Add(even_row({jog_button(tr("← Left"), "jog left", Axis::z, Direction::minus),
                       jog_button(tr("↓ In"), "jog in", Axis::x, Direction::minus),
                       jog_button(tr("↑ Out"), "jog out", Axis::x, Direction::plus),
                       jog_button(tr("Right →"), "jog right", Axis::z, Direction::plus)}),
             wxSizerFlags(1).Expand());
    steps_ = choice(this, {tr("While held, slowly")}, "jog step");
    take_keys_back_from(*steps_);
    bar->Add(steps_, wxSizerFlags().Expand().Border(wxLEFT, gap));
    SetSizer(bar);

    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::part) show_units();
    });
}

void JogBar::show_units() {
    wxArrayString items;
    for (int i = 0; i < step_choices; ++i)
        items.Add(wx(tr("Step {}", shown_length(step_size(i, workbench_.part().units), workbench_.part().units))));
    items.Add(wx(tr("While held, slowly")));
    items.Add(wx(tr("While held, fast")));
    if (items == steps_->GetStrings()) return;
    steps_->Set(items);
    steps_->SetSelection(step_choices);
}

wxButton* JogBar::jog_button(const std::string& text, const char* name, Axis axis, Direction direction) {
    wxButton* const key = button(this, text, name, {});
    key->SetMinSize(FromDIP(wxSize(76, 44)));
    for (const auto& kind : {wxEVT_LEFT_DOWN, wxEVT_LEFT_DCLICK}) {
        key->Bind(kind, [this, key, axis, direction](wxMouseEvent& event) {
            jog(axis, direction, [key] {
                return wxGetMouseState().LeftIsDown() && key->GetScreenRect().Contains(wxGetMousePosition());
            });
            event.Skip();
        });
    }
    key->Bind(wxEVT_LEFT_UP, [this](wxMouseEvent& event) {
        end_jog();
        event.Skip();
    });
    return key;
}

bool JogBar::jog_key(int key) {
    const wxWindow* const focus = FindFocus();
    const bool typing = dynamic_cast<const wxTextEntry*>(focus) != nullptr;
    if (key < WXK_LEFT || key > WXK_DOWN || typing || !IsShownOnScreen()) return false;
    const bool turns =
        dynamic_cast<const wxChoice*>(focus) != nullptr || dynamic_cast<const wxSlider*>(focus) != nullptr;
    if (turns || !IsEnabled()) return true;
    jog(key == WXK_LEFT || key == WXK_RIGHT ? Axis::z : Axis::x,
        key == WXK_LEFT || key == WXK_DOWN ? Direction::minus : Direction::plus,
        [key] { return wxGetKeyState(static_cast<wxKeyCode>(key)); });
    return true;
}

void JogBar::take_keys_back_from(wxWindow& page) {
    const auto take_back = [this](wxEvent& event) {
        CallAfter([this] { take_keys(); });
        event.Skip();
    };
    page.Bind(wxEVT_CHOICE, take_back);
    page.Bind(wxEVT_SLIDER, take_back);
    page.Bind(wxEVT_NOTEBOOK_PAGE_CHANGED, take_back);
    for (wxWindow* const child : page.GetChildren()) take_keys_back_from(*child);
}

void JogBar::take_keys() {
    if (IsShownOnScreen() && IsEnabled()) SetFocus();
}

void JogBar::jog(Axis axis, Direction direction, std::function<bool()> still_held) {
    if (held_ || lathe_.status().state == RunState::jogging) return;  // a key that repeats is still one press
    held_ = std::move(still_held);
    const int index = steps_->GetSelection();
    const double top_speed = workbench_.machine().top_speed(axis);
    double distance = std::numeric_limits<double>::infinity();
    if (index < step_choices)
        distance = step_size(index, workbench_.part().units) / (axis == Axis::x ? 2 : 1);  // X shows a diameter
    const double speed = index == step_choices ? std::min(slow_jog, top_speed) : top_speed / 2;
    try {
        lathe_.command([&](RunControl& control) { control.jog(axis, sign(direction) * distance, speed); });
        if (std::exchange(refused_, false)) news_.dismiss();
    } catch (const std::exception& error) {
        refused_ = true;
        news_.say(error.what(), Notice::Tone::error);
    }
}

void JogBar::end_jog() {
    if (held_ && steps_->GetSelection() >= step_choices) lathe_.command([](RunControl& control) { control.end_jog(); });
    held_ = nullptr;
}

void JogBar::tick(const RunStatus& status) {
    Enable(!status.cutting);
    if (!held_) return;
    auto* const window = dynamic_cast<wxTopLevelWindow*>(wxGetTopLevelParent(this));
    if (!held_() || !window->IsActive() || !IsShownOnScreen()) return end_jog();
    lathe_.command([](RunControl& control) { control.keep_jogging(); });
}

}  // namespace turnery::ui
