// What is read from two metres away: position, state, speed and feed, the tool, the operation and what comes next.
#pragma once

#include <wx/gauge.h>
#include <wx/panel.h>

#include "editor/workbench.hpp"
#include "run/run_status.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

class Readouts : public wxPanel {
public:
    Readouts(wxWindow* parent, const Workbench& workbench);

    /// Without the lines about the cut, where there is none to speak of.
    void show_cut(bool shown);

    /// `stopped` if a cut of the bar was stopped short.
    void tick(const RunStatus& status, bool simulated, bool stopped, std::size_t passes_done);

private:
    const Workbench& workbench_;
    PerAxis<Notice*> places_;
    Notice* state_;
    Notice* speeds_;
    Notice* scales_;
    Notice* tool_;
    Notice* pass_;
    Notice* next_;
    wxGauge* progress_;
};

}  // namespace turnery::ui
