// The jog buttons and the arrow keys. They stand under the drawing, so that every form that needs them has them.
#pragma once

#include <wx/panel.h>

#include "editor/lathe.hpp"
#include "editor/workbench.hpp"
#include "ui/widgets/news_bar.hpp"

namespace turnery::ui {

class JogBar : public wxPanel {
public:
    /// Refusals are said in `news`.
    JogBar(wxWindow* parent, Workbench& workbench, Lathe& lathe, NewsBar& news);

    /// Called often. An endless jog ends unless its key or button is still down and the window still has the focus.
    void tick(const RunStatus& status);

    /// True if it was an arrow key that must go no further. While the bar is in view, such a key jogs, or moves in a
    /// text. It never turns a list or a slider, where it would change the tool or the feed unseen.
    bool jog_key(int key);

    /// Each list, slider and tab on that page hands the keyboard back once it has been used.
    void take_keys_back_from(wxWindow& page);
    void take_keys();

private:
    wxButton* jog_button(const std::string& text, const char* name, Axis axis, Direction direction);
    void jog(Axis axis, Direction direction, std::function<bool()> still_held);
    void end_jog();
    void show_units();

    Workbench& workbench_;
    Lathe& lathe_;
    NewsBar& news_;
    wxChoice* steps_;
    std::function<bool()> held_;  // of the key or button that began a jog
    bool refused_ = false;        // the last jog was
};

}  // namespace turnery::ui
