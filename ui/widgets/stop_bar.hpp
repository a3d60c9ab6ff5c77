// Feed hold and Stop, which stay in one corner of the window and in reach for as long as the lathe can move.
#pragma once

#include <wx/modalhook.h>
#include <wx/panel.h>

#include "editor/lathe.hpp"
#include "ui/widgets/desktop.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// It hears its buttons, Esc and F7 even while a menu is open. While the lathe can move, it lets no modal dialog open.
class StopBar : public wxPanel, private wxModalDialogHook {
public:
    /// `say` is given the text of a message box that may not open.
    StopBar(wxWindow* parent, Lathe& lathe, std::function<void(const wxString&)> say);

private:
    int Enter(wxDialog* dialog) override;
    void on_key(wxKeyCode key);
    void on_click(wxPoint place);

    Lathe& lathe_;
    std::function<void(const wxString&)> say_;
    wxButton* hold_;
    wxButton* stop_;
    InputWatch watch_;
};

}  // namespace turnery::ui
