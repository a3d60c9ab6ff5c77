// The strip that is always in view: the check's verdict, the passes and the time.
#pragma once

#include <wx/panel.h>

#include "editor/workbench.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

class VerdictBar : public wxPanel {
public:
    /// `list` is shown on request, with every finding.
    VerdictBar(wxWindow* parent, Workbench& workbench, wxTextCtrl& list);

private:
    void update();
    void show_list(bool shown);

    Workbench& workbench_;
    wxTextCtrl& list_;
    Notice* verdict_;
    Notice* figures_;
    Notice* detail_;
    wxButton* more_;
    std::vector<std::string> findings_;
};

}  // namespace turnery::ui
