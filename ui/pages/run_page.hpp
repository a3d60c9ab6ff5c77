// The Run page: readouts, state, and the buttons that start and resume a cut.
#pragma once

#include <wx/gauge.h>
#include <wx/scrolwin.h>
#include <wx/timer.h>

#include "platform/real_time.hpp"
#include "ui/drawing/drawing_view.hpp"
#include "ui/pages/jog_panel.hpp"
#include "ui/pages/machine_bar.hpp"
#include "ui/pages/run_options.hpp"
#include "ui/pages/scales_panel.hpp"

namespace turnery::ui {

class RunPage : public wxScrolledWindow {
public:
    RunPage(wxWindow* parent, Workbench& workbench, Lathe& lathe, DrawingView& drawing);

    /// With no phase, a batch.
    void start(Phases phases);
    void resume();

    /// While it is in use, it puts the bar on the lathe in the drawing.
    void use(bool used);
    bool jog_key(int key) { return jog_panel_->jog_key(key); }

private:
    wxSizer* readouts();
    wxSizer* buttons();
    void tick();
    void show_state(const RunStatus& status);
    void show_news(const RunStatus& status);
    void show_bar();
    void report_end();
    void deepen_thread();
    void start_asking(CutRequest request);
    void switch_threading_off();

    Workbench& workbench_;
    Lathe& lathe_;
    DrawingView& drawing_;
    Notice* notice_;
    MachineBar* machine_;
    PerAxis<wxStaticText*> readouts_;
    Notice* state_ = nullptr;
    Notice* pass_ = nullptr;
    Notice* tool_ = nullptr;
    wxGauge* progress_ = nullptr;
    wxButton* rough_ = nullptr;
    wxButton* finish_ = nullptr;
    wxButton* resume_ = nullptr;
    RunOptions* options_ = nullptr;
    JogPanel* jog_panel_ = nullptr;
    wxWindow* calibration_ = nullptr;
    ScalesPanel* scales_ = nullptr;
    Notice* scales_line_ = nullptr;
    wxTimer timer_;
    RunStatus last_;
    CutRequest request_;
    std::optional<StayAwake> awake_;
    bool used_ = false;
};

}  // namespace turnery::ui
