#include "ui/pages/jog_panel.hpp"

#include <wx/toplevel.h>
#include <wx/utils.h>

#include "text/typed_number.hpp"

namespace turnery::ui {
namespace {

constexpr int step_choices = 4;
constexpr double slow_jog = 1;  // mm/s

double step_size(int index, Units units) {
    return (units == Units::inch ? 0.001 * mm_per_inch : 0.01) * std::pow(10, index);
}

}  // namespace

JogPanel::JogPanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice)
    : wxPanel(parent), workbench_(workbench), lathe_(lathe), notice_(notice) {
    auto* const pad = new wxGridSizer(3, gap / 2, gap / 2);
    for (wxWindow* const key :
         std::initializer_list<wxWindow*>{nullptr, jog_button(tr("↑ Out"), "jog out", Axis::x, Direction::plus),
                                          nullptr, jog_button(tr("← Left"), "jog left", Axis::z, Direction::minus),
                                          jog_button(tr("↓ In"), "jog in", Axis::x, Direction::minus),
                                          jog_button(tr("Right →"), "jog right", Axis::z, Direction::plus)}) {
        key == nullptr ? pad->AddSpacer(0) : pad->Add(key, wxSizerFlags().Expand());
    }
    steps_ = choice(this, {tr("While held, slowly")}, "jog step");
    auto* const jogging = new wxBoxSizer(wxVERTICAL);
    jogging->Add(pad);
    jogging->Add(steps_, wxSizerFlags().Expand().Border(wxTOP, gap / 2));

    auto* const zero = new wxFlexGridSizer(3, gap / 2, gap / 2);
    for (const Axis axis : {Axis::x, Axis::z}) {
        zero->Add(label(this, axis == Axis::x ? tr("Diameter") : tr("Z")), wxSizerFlags().CenterVertical());
        wxTextCtrl* const text = field(this, axis == Axis::x ? "touch diameter" : "touch z", 90);
        text->SetToolTip(wx(tr("Where the tool's tip is now, as you measured it")));
        zero->Add(text);
        zero->Add(button(this, tr("Touch off"), axis == Axis::x ? "touch off x" : "touch off z",
                         [this, axis, text] { touch_off(axis, *text); }));
    }
    auto* const top = new wxBoxSizer(wxHORIZONTAL);
    top->Add(jogging);
    top->AddStretchSpacer();
    top->Add(zero);

    tool_ = new ToolChoice(this, workbench, lathe, notice);
    wxButton* const home = button(this, tr("Home"), "home", [this] {
        attempt(notice_, [this] { lathe_.command([](RunControl& control) { control.home(); }); });
    });
    wxButton* const start = button(this, tr("Go to start point"), "go to start", [this] {
        attempt(notice_, [this] { tool_->asking([this] { lathe_.go_to_start(workbench_.job()); }); });
    });
    auto* const layout = new wxBoxSizer(wxVERTICAL);
    layout->Add(row({label(this, tr("Tool in the post")), tool_}, tool_), across());
    layout->Add(top, across());
    layout->Add(even_row({home, start}), across().Border(wxALL, gap));
    SetSizer(layout);
    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::part) show_units();
    });
}

void JogPanel::show_units() {
    wxArrayString items;
    for (int i = 0; i < step_choices; ++i)
        items.Add(wx(tr("Step {}", shown_length(step_size(i, workbench_.part().units), workbench_.part().units))));
    items.Add(wx(tr("While held, slowly")));
    items.Add(wx(tr("While held, fast")));
    if (items == steps_->GetStrings()) return;
    steps_->Set(items);
    steps_->SetSelection(step_choices);
}

wxButton* JogPanel::jog_button(const std::string& text, const char* name, Axis axis, Direction direction) {
    wxButton* const key = button(this, text, name, {});
    key->SetToolTip(wx(tr("The arrow keys jog too")));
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

bool JogPanel::jog_key(int key) {
    const wxWindow* const focus = FindFocus();
    const bool typing =
        dynamic_cast<const wxTextCtrl*>(focus) != nullptr || dynamic_cast<const wxChoice*>(focus) != nullptr;
    if (key < WXK_LEFT || key > WXK_DOWN || typing || !IsShownOnScreen() || !IsEnabled()) return false;
    jog(key == WXK_LEFT || key == WXK_RIGHT ? Axis::z : Axis::x,
        key == WXK_LEFT || key == WXK_DOWN ? Direction::minus : Direction::plus,
        [key] { return wxGetKeyState(static_cast<wxKeyCode>(key)); });
    return true;
}

void JogPanel::jog(Axis axis, Direction direction, std::function<bool()> still_held) {
    if (held_) return;  // a key that repeats is still one press
    held_ = std::move(still_held);
    const int index = steps_->GetSelection();
    const double top_speed = workbench_.machine().top_speed(axis);
    double distance = std::numeric_limits<double>::infinity();
    if (index < step_choices)
        distance = step_size(index, workbench_.part().units) / (axis == Axis::x ? 2 : 1);  // X shows a diameter
    const double speed = index == step_choices ? std::min(slow_jog, top_speed) : top_speed / 2;
    attempt(notice_, [&] {
        lathe_.command([&](RunControl& control) { control.jog(axis, sign(direction) * distance, speed); });
    });
}

void JogPanel::end_jog() {
    if (held_ && steps_->GetSelection() >= step_choices) lathe_.command([](RunControl& control) { control.end_jog(); });
    held_ = nullptr;
}

void JogPanel::tick(const RunStatus& status) {
    Enable(!status.cutting);
    tool_->tick(status);
    if (!held_) return;
    auto* const window = dynamic_cast<wxTopLevelWindow*>(wxGetTopLevelParent(this));
    if (!held_() || !window->IsActive() || !IsShownOnScreen()) return end_jog();
    lathe_.command([](RunControl& control) { control.keep_jogging(); });
}

void JogPanel::touch_off(Axis axis, wxTextCtrl& text) {
    attempt(notice_, [&] {
        const double typed = read_number(utf8(text.GetValue()), Quantity::length, workbench_.part().units);
        const double place = axis == Axis::x ? Diameter(typed).radius() : typed;
        tool_->asking([&] { lathe_.command([&](RunControl& control) { control.touch_off(axis, place); }); });
        text.Clear();
    });
}

}  // namespace turnery::ui
