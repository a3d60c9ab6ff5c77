// The field for one setting of the part. Each letter typed goes into the part at once.
#pragma once

#include "editor/workbench.hpp"
#include "part/settings.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

class SettingField {
public:
    /// Adds a label, the field and its unit to a grid of three columns. A setting that another can replace gets a
    /// choice of unit that switches between the two. Its help or its mistake is said in `notice`.
    SettingField(wxWindow* parent, wxSizer& grid, Workbench& workbench, std::string_view key, Notice& notice);

    void focus();
    void show(bool shown);

private:
    [[nodiscard]] const Setting& current() const;
    void switch_to(bool alternative);
    void update();
    void explain();

    Workbench& workbench_;
    Notice& notice_;
    const Setting& setting_;
    const Setting* alternative_;
    bool alternative_shown_ = false;
    wxStaticText* label_;
    wxTextCtrl* text_;
    wxStaticText* unit_ = nullptr;
    wxChoice* units_ = nullptr;
};

}  // namespace turnery::ui
