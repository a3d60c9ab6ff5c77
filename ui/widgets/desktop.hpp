// What only GTK itself can do.
#pragma once

#include <wx/dialog.h>
#include <wx/gdicmn.h>

#include <functional>

namespace turnery::ui {

/// Raises the desktop's font, for this program, to a size that can be read from a step away.
void use_readable_font();

/// Each fade has the window painted a dozen times, which holds up the next plan on a slow computer.
void switch_off_animations();

/// Otherwise nothing shows that a table has more rows.
void keep_scroll_bars_in_view();

/// GTK's file chooser takes the size that it last had, or one that suits its font, whatever the screen's.
void keep_on_screen(wxDialog& dialog);

/// Hears keys and clicks wherever they go, even to a menu or one of GTK's own dialogs, which wxWidgets does not see
/// into. Each then goes on to do what it would have done. One press may be heard more than once.
class InputWatch {
public:
    struct Listener {
        std::function<void(wxKeyCode)> key;  // of Esc and the function keys
        std::function<void(wxPoint)> click;  // on the screen
    };

    explicit InputWatch(Listener listener);
    InputWatch(const InputWatch&) = delete;
    InputWatch& operator=(const InputWatch&) = delete;
    ~InputWatch();

private:
    Listener listener_;
    unsigned long hook_;
};

}  // namespace turnery::ui
