// Setting the zero: the tool in the post, touching off, homing, and going to the start point.
#pragma once

#include <wx/panel.h>

#include "editor/bar_end.hpp"
#include "ui/pages/tool_choice.hpp"

namespace turnery::ui {

class ZeroPanel : public wxPanel {
public:
    /// Refusals are said in `notice`. `keys` is given the keyboard after a touch-off, so that the arrow keys jog again.
    ZeroPanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice, wxWindow& keys);

    [[nodiscard]] ToolChoice& tool() const { return *tool_; }
    [[nodiscard]] BarEnd& bar_end() { return bar_end_; }
    void tick(const RunStatus& status);

    /// Asks, if the bar does not end where the job takes it to. Throws UnsafeError if that is left open.
    void settle_bar_end(const Job& job);

private:
    [[nodiscard]] std::string z_hint() const;
    void switch_spindle();
    void touch_off(Axis axis, wxTextCtrl& text);

    Workbench& workbench_;
    Lathe& lathe_;
    Notice& notice_;
    wxWindow& keys_;
    BarEnd bar_end_;
    ToolChoice* tool_;
    PerAxis<Notice*> hints_;
    std::optional<Outcome> outcome_;
    wxTextCtrl* rpm_;
    wxButton* spindle_;
};

}  // namespace turnery::ui
