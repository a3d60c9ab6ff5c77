// Setting the machine up by hand: jog, touch off, home, and go to the start point.
#pragma once

#include <wx/panel.h>

#include "editor/lathe.hpp"
#include "editor/workbench.hpp"
#include "ui/pages/tool_choice.hpp"

namespace turnery::ui {

class JogPanel : public wxPanel {
public:
    /// Refusals are said in `notice`.
    JogPanel(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice);

    [[nodiscard]] ToolChoice& tool() const { return *tool_; }

    /// Called often. An endless jog ends unless its key or button is still down and the window still has the focus.
    void tick(const RunStatus& status);

    /// True if it was an arrow key, and is taken as a jog.
    bool jog_key(int key);

private:
    wxButton* jog_button(const std::string& text, const char* name, Axis axis, Direction direction);
    void jog(Axis axis, Direction direction, std::function<bool()> still_held);
    void end_jog();
    void touch_off(Axis axis, wxTextCtrl& text);
    void show_units();

    Workbench& workbench_;
    Lathe& lathe_;
    Notice& notice_;
    wxChoice* steps_;
    ToolChoice* tool_;
    std::function<bool()> held_;  // of the key or button that began a jog
};

}  // namespace turnery::ui
