// The Cut page: stock, depth of cut, feeds, speed and tool.
#pragma once

#include <wx/scrolwin.h>

#include <list>

#include "ui/widgets/setting_field.hpp"

namespace turnery::ui {

class CutPage : public wxScrolledWindow {
public:
    CutPage(wxWindow* parent, Workbench& workbench);

    void focus_stock() { fields_.front().focus(); }

private:
    wxSizer* fields(std::initializer_list<std::string_view> keys, int columns);
    wxChoice* material_choice();
    void paint_tool(wxWindow& picture);

    Workbench& workbench_;
    Notice* notice_;
    std::list<SettingField> fields_;
};

}  // namespace turnery::ui
