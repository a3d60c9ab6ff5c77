#include "ui/widgets/table.hpp"

#include <wx/settings.h>
#include <wx/textctrl.h>

#include <utility>

namespace turnery::ui {
namespace {

// wxGrid closes "the editor" some time after one loses the focus. By then a quick typist has opened the next, and the
// rest of the number would replace its first digits.
void keep_up_with_typing(wxGrid& grid) {
    const auto close_if_left = [&grid] {
        const wxWindow* const focus = wxWindow::FindFocus();
        if (focus == nullptr || focus->GetParent() != grid.GetGridWindow()) grid.DisableCellEditControl();
    };
    grid.Bind(wxEVT_GRID_EDITOR_CREATED, [&grid, close_if_left](wxGridEditorCreatedEvent& created) {
        if (dynamic_cast<wxTextCtrl*>(created.GetWindow()) == nullptr) return;
        created.GetWindow()->GetEventHandler()->Bind(
            wxEVT_KILL_FOCUS, [&grid, close_if_left](wxFocusEvent&) { grid.CallAfter(close_if_left); });
    });
}

}  // namespace

TableFonts fonts_for(const wxGrid& grid, float scale) {
    const wxFont font = grid.GetParent()->GetFont();
    return {font.Scaled(0.95F * scale), font.Scaled(0.8F * scale)};
}

void scale_text(wxGrid& grid, float scale) {
    const TableFonts fonts = fonts_for(grid, scale);
    if (grid.GetDefaultCellFont() == fonts.cells) return;
    grid.SetDefaultCellFont(fonts.cells);
    grid.SetLabelFont(fonts.labels);
    grid.Refresh();
}

void set_up_table(wxGrid& grid, wxGridTableBase* rows) {
    grid.AssignTable(rows, wxGrid::wxGridSelectRows);
    keep_up_with_typing(grid);
    scale_text(grid, 1);
    grid.SetCellHighlightColour(wxSystemSettings::GetColour(wxSYS_COLOUR_HIGHLIGHT));
    grid.DisableDragRowSize();
    grid.DisableDragColSize();
}

void show_rows(wxGridTableBase& table, int& rows, int now) {
    const int before = std::exchange(rows, now);
    wxGridTableMessage message = now > before
                                     ? wxGridTableMessage(&table, wxGRIDTABLE_NOTIFY_ROWS_APPENDED, now - before)
                                     : wxGridTableMessage(&table, wxGRIDTABLE_NOTIFY_ROWS_DELETED, now, before - now);
    if (now != before) table.GetView()->ProcessTableMessage(message);
    table.GetView()->ForceRefresh();
}

}  // namespace turnery::ui
