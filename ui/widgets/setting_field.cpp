#include "ui/widgets/setting_field.hpp"

#include <numbers>

#include "part/process_choices.hpp"
#include "ui/drawing/palette.hpp"

namespace turnery::ui {
namespace {

std::optional<std::string> problem_with(const Part& part, const Setting& setting) {
    for (const SettingProblem& problem : setting_problems(part)) {
        if (problem.setting == &setting) return problem.cause;
    }
    if (setting.key == "stock_diameter" && !part.stock.diameter && !part.segments.empty() && !part.automatic)
        return tr("type the diameter of your bar, or tick \"Propose the rest\" on the Job tab");
    return std::nullopt;
}

// The value of the other setting that cuts the same way at the stock's diameter.
double equivalent(const Part& part, const Job* job, const Setting& setting) {
    const CuttingOptions figures =
        job != nullptr ? job->figures() : part.cutting.filled_in(material_named(part.material), {}, part.units);
    const double value = setting.get(part).value_or(setting.get({.cutting = figures}).value());
    if (setting.quantity == Quantity::rpm)
        return std::round(value * std::numbers::pi * part.stock.diameter.value_or(Diameter(25)).mm() / 1000);
    return std::round(1000 * value / figures.rpm.value()) / 1000;
}

}  // namespace

SettingField::SettingField(wxWindow* parent, wxSizer& grid, Workbench& workbench, std::string_view key, Notice& notice)
    : workbench_(workbench),
      notice_(notice),
      setting_(*find_setting(key)),
      alternative_(find_setting(setting_.replaced_by)),
      label_(label(parent, translated(setting_.label))),
      text_(field(parent, setting_.key.data(), 72)) {
    if (alternative_ != nullptr) {
        units_ = choice(parent, {"mm/min", "mm/rev"}, alternative_->key.data(),
                        [this](std::size_t index) { switch_to(index == 1); });
    } else {
        unit_ = label(parent, "mm");
        const auto width_in = [&](Units units) {
            return unit_->GetTextExtent(wx(std::string(unit_symbol(setting_.quantity, units)))).x;
        };
        unit_->SetMinSize({std::max(width_in(Units::mm), width_in(Units::inch)), -1});
    }
    for (wxWindow* const window : std::initializer_list<wxWindow*>{label_, text_, unit_, units_}) {
        if (window != nullptr) grid.Add(window, wxSizerFlags().CenterVertical().ReserveSpaceEvenIfHidden());
    }
    text_->Bind(wxEVT_TEXT, [this](wxCommandEvent&) {
        workbench_.edit([&](Part& part) { type_setting(part, current(), utf8(text_->GetValue())); }, this);
        explain();
    });
    text_->Bind(wxEVT_SET_FOCUS, [this](wxFocusEvent& event) {
        explain();
        event.Skip();
    });
    text_->Bind(wxEVT_KILL_FOCUS, [this](wxFocusEvent& event) {
        if (!text_->IsBeingDeleted()) text_->CallAfter([this] { update(); });
        event.Skip();
    });
    workbench.listen([this](Workbench::Change change) {
        const bool is_being_typed = text_->HasFocus() && !text_->IsEmpty();
        if (change == Workbench::Change::part || (change == Workbench::Change::plan && !is_being_typed)) update();
    });
}

const Setting& SettingField::current() const { return alternative_shown_ ? *alternative_ : setting_; }

void SettingField::switch_to(bool alternative) {
    if (alternative == alternative_shown_) return;
    workbench_.edit([&](Part& part) {
        type_setting(part, *alternative_, "");
        if (alternative) alternative_->set(part, equivalent(part, workbench_.plan().job.get(), setting_));
    });
}

void SettingField::update() {
    const Part& part = workbench_.part();
    const bool is_proposed = is_open(part, setting_.key);
    if (workbench_.typist() != this) {
        alternative_shown_ = alternative_ != nullptr && !setting_text(part, *alternative_).empty();
        const wxString text = is_proposed ? wxString() : wx(setting_text(part, current()));
        if (text_->GetValue() != text) text_->ChangeValue(text);
    }
    const auto symbol = [&](const Setting& setting) { return std::string(unit_symbol(setting.quantity, part.units)); };
    const bool is_proposed_stock = is_proposed && setting_.key == choice_of::stock && part.stock.diameter;
    // GTK hides the grey figure in a field that has the focus, as this one has when its page opens.
    set_label(label_,
              is_proposed_stock ? tr("Proposed: Ø{}", setting_text(part, setting_)) : translated(current().label));
    if (unit_ != nullptr) set_label(unit_, symbol(setting_));
    if (units_ != nullptr) {
        if (units_->GetString(1) != wx(symbol(*alternative_)))
            units_->Set(std::vector{wx(symbol(setting_)), wx(symbol(*alternative_))});
        units_->SetSelection(alternative_shown_ ? 1 : 0);
    }
    if (const auto& job = workbench_.plan().job; is_proposed || !setting_.get(part)) {
        const std::optional<double> planned =
            job ? job->value_of(setting_)
                : setting_.get({.cutting = part.cutting.filled_in(material_named(part.material), {}, part.units)});
        const wxString hint = planned ? wx(shown(*planned, setting_.quantity, part.units)) : wxString();
        if (hint != text_->GetHint()) text_->SetHint(hint);
    }
    const std::optional<std::string> problem = problem_with(part, current());
    text_->SetBackgroundColour(problem ? palette().error_ground : wxNullColour);
    // Setting any tip makes the one that is showing flicker, and the page under it is painted again.
    const wxString tip = wx(problem ? sentence(*problem) : translated(current().help));
    if (tip != text_->GetToolTipText()) text_->SetToolTip(tip);
}

void SettingField::explain() {
    const std::optional<std::string> problem = problem_with(workbench_.part(), current());
    notice_.say(problem ? translated(current().label) + ": " + *problem : translated(current().help),
                problem ? Notice::Tone::error : Notice::Tone::quiet);
}

void SettingField::focus() {
    text_->SetFocus();
    text_->SelectAll();
}

void SettingField::show(bool shown) {
    for (wxWindow* const window : std::initializer_list<wxWindow*>{label_, text_, unit_, units_}) {
        if (window != nullptr) window->Show(shown);
    }
}

}  // namespace turnery::ui
