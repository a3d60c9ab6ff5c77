// The Part page: name, units, the segment table and its buttons, and notes.
#pragma once

#include <wx/panel.h>

#include "ui/pages/segment_grid.hpp"

namespace turnery::ui {

class PartPage : public wxPanel {
public:
    PartPage(wxWindow* parent, Workbench& workbench);

    [[nodiscard]] SegmentGrid& grid() const { return *grid_; }

private:
    wxTextCtrl* text_field(std::string Part::*member, const char* name, long style);
    wxButton* shape_button(SegmentKind kind);
    void offer_standards();

    Workbench& workbench_;
    SegmentGrid* grid_ = nullptr;
};

}  // namespace turnery::ui
