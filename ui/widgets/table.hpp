// What the tables of segments and of operations have in common.
#pragma once

#include <wx/grid.h>

namespace turnery::ui {

struct TableFonts {
    wxFont cells;
    wxFont labels;
};
TableFonts fonts_for(const wxGrid& grid, float scale);
void scale_text(wxGrid& grid, float scale);

/// Gives a grid its rows, which it then owns, and the look and the typing of every table.
void set_up_table(wxGrid& grid, wxGridTableBase* rows);

/// Tells a table's grid that it now has `now` rows, where it had `rows`, and has it drawn again.
void show_rows(wxGridTableBase& table, int& rows, int now);

}  // namespace turnery::ui
