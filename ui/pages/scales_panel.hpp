// Measures a slide with its scale, and ties each screw's map to the screw.
#pragma once

#include <wx/panel.h>

#include "editor/lathe.hpp"
#include "editor/workbench.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// The tip as the scales have it, and by the pulses where they do not know.
Point true_tip(const DriveStatus& drive);

/// Says which of the readouts come from the scales, and where the pulses put the tip. Empty if there are no scales.
std::string scales_text(const DriveStatus& drive, Units units);

class ScalesPanel : public wxPanel {
public:
    /// `save` is given the machine with the measured figures. Refusals are said in `notice`.
    ScalesPanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice,
                std::function<void(const Machine&)> save);

    void tick(const RunStatus& status);

private:
    [[nodiscard]] Axis axis() const { return axis_->GetSelection() == 0 ? Axis::z : Axis::x; }
    [[nodiscard]] double typed(const wxTextCtrl* text) const;
    [[nodiscard]] std::string advice(const DriveStatus& drive) const;
    [[nodiscard]] std::string place_text(const DriveStatus& drive) const;
    void measure();
    void take_result();

    Workbench& workbench_;
    Lathe& lathe_;
    Notice& notice_;
    wxChoice* axis_;
    wxChoice* what_;
    wxStaticText* distance_label_;
    wxTextCtrl* distance_;
    wxButton* measure_;
    Notice* advice_;
    wxButton* save_;
    Notice* place_now_;
    wxTextCtrl* place_;
    wxButton* set_place_;
    std::shared_ptr<const Survey> survey_;
    std::optional<Machine> measured_;
    std::string result_;
};

}  // namespace turnery::ui
