// Measures the tool in the post by touch, and corrects a tool by a size that it has cut.
#pragma once

#include <wx/panel.h>

#include "run/gauge.hpp"
#include "ui/pages/tool_choice.hpp"

namespace turnery::ui {

class MeasurePanel : public wxPanel {
public:
    /// Results and refusals are said in `notice`. `keys` is given the keyboard after each touch.
    MeasurePanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice, wxWindow& keys);

    void tick(const RunStatus& status);

private:
    struct TouchRow {
        wxWindow* picture = nullptr;
        Notice* advice = nullptr;
        wxTextCtrl* size = nullptr;
        double taken = 0;  // mm: the last that was stored
    };

    wxSizer* touch_row(Axis axis);
    void store(Axis axis);
    void correct();
    void list_sizes();

    Workbench& workbench_;
    Lathe& lathe_;
    Notice& notice_;
    wxWindow& keys_;
    ToolChoice* tool_;
    std::optional<Tool> fitted_;
    PerAxis<TouchRow> touches_;
    wxChoice* size_list_;
    wxTextCtrl* measured_;
    std::vector<TurnedSize> sizes_;
    std::optional<Units> listed_in_;
};

}  // namespace turnery::ui
