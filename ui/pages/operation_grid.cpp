#include "ui/pages/operation_grid.hpp"

#include <wx/menu.h>

#include <numeric>

#include "ui/widgets/table.hpp"

namespace turnery::ui {

OperationGrid::OperationGrid(wxWindow* parent, Workbench& workbench, Notice& notice)
    : wxGrid(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxWANTS_CHARS, "operations"),
      workbench_(workbench),
      notice_(notice),
      rows_(new OperationRows(workbench)) {
    set_up_table(*this, rows_);
    SetDefaultRowSize(2 * GetCharHeight() + 4);
    SetColLabelSize(2 * GetCharHeight() - 2);
    HideRowLabels();
    SetTabBehaviour(Tab_Leave);
    ShowScrollbars(wxSHOW_SB_NEVER, wxSHOW_SB_DEFAULT);
    SetMinSize(FromDIP(wxSize(300, 120)));

    Bind(wxEVT_SIZE, [this](wxSizeEvent& event) {
        share_width();
        event.Skip();
    });
    Bind(wxEVT_GRID_CELL_LEFT_CLICK, [this](wxGridEvent& event) {
        const int row = event.GetRow();
        const int column = event.GetCol();
        const bool again = chosen_ == row && column == GetGridCursorCol() && column < OperationRows::speed;
        SetFocus();
        SetGridCursor(row, column);
        choose(again && column >= OperationRows::name ? std::nullopt : std::optional(row));
        CallAfter([this, row, column] {
            if (!act_on(row, column) && CanEnableCellControl()) EnableCellEditControl();
        });
    });
    Bind(wxEVT_GRID_SELECT_CELL, [this](wxGridEvent& event) {
        if (GetGridWindow()->HasFocus())
            CallAfter([this] {
                if (chosen_) choose(GetGridCursorRow());
            });
        explain(event.GetRow(), event.GetCol());
        event.Skip();
    });
    Bind(wxEVT_GRID_CELL_CHANGING, [this](wxGridEvent& event) {
        if (event.GetCol() != OperationRows::time) return event.Skip();
        event.Veto();  // the cell goes on showing the plan's time
        attempt(notice_, [&] { rows_->retime(event.GetRow(), utf8(event.GetString())); });
    });
    Bind(wxEVT_KEY_DOWN, [this](wxKeyEvent& event) {
        const int key = event.GetKeyCode();
        if (!chosen_ && (key == WXK_UP || key == WXK_DOWN)) return choose(GetGridCursorRow());
        if (key == WXK_RETURN || key == WXK_NUMPAD_ENTER) return DisableCellEditControl();
        if (key == WXK_DELETE && !IsCellEditControlEnabled())
            return rows_->SetValue(GetGridCursorRow(), GetGridCursorCol(), "");
        event.Skip(key != WXK_SPACE || !act_on(GetGridCursorRow(), GetGridCursorCol()));
    });
    workbench.listen([this](Workbench::Change change) {
        using enum Workbench::Change;
        if (change == document) choose(std::nullopt);
        if (change != plan) return;
        rows_->catch_up();
        choose(chosen_);
        if (chosen_) explain(*chosen_, GetGridCursorCol());
    });
}

void OperationGrid::share_width() {
    std::array<int, OperationRows::columns> widths = {28, 42, 0, 52, 64, 60, 48};
    for (int& width : widths) width = FromDIP(width);
    const int scroll_bar = FromDIP(18);
    widths[OperationRows::name] =
        std::max(GetSize().x - std::accumulate(widths.begin(), widths.end(), scroll_bar), FromDIP(60));
    for (int column = 0; column < OperationRows::columns; ++column) SetColSize(column, widths.at(column));
}

void OperationGrid::choose(std::optional<int> row) {
    const OperationRows::Row* const it = row ? rows_->at(*row) : nullptr;
    chosen_ = it != nullptr ? row : std::nullopt;
    if (chosen_ && !IsInSelection(*chosen_, 0)) SelectRow(*chosen_);
    if (!chosen_) ClearSelection();
    workbench_.select_operation(it != nullptr && it->seconds ? it->operation : std::nullopt);
}

// False if the cell is not one that is pressed.
bool OperationGrid::act_on(int row, int column) {
    if (rows_->at(row) == nullptr || workbench_.locked()) return false;
    if (column == OperationRows::on) rows_->switch_over(row);
    if (column == OperationRows::tool_picture) offer_tools(row);
    return column <= OperationRows::tool_picture;
}

void OperationGrid::offer_tools(int row) {
    const OperationChoice choice = rows_->at(row)->choice;
    std::vector<std::optional<Tool>> offered = {std::nullopt};
    wxMenu menu;
    menu.AppendRadioItem(1, wx(tr("The tool that is proposed")));
    for (const Tool& tool : workbench_.library()) {
        if (!takes(choice.kind, tool)) continue;
        offered.emplace_back(tool);
        menu.AppendRadioItem(static_cast<int>(offered.size()), wxControl::EscapeMnemonics(wx(listed_label(tool))))
            ->Check(choice.tool_chosen && choice.tool && choice.tool->name == tool.name);
    }
    const int chosen = GetPopupMenuSelectionFromUser(menu);
    if (chosen != wxID_NONE && rows_->at(row) != nullptr)
        rows_->retool(row, offered.at(static_cast<std::size_t>(chosen - 1)));
}

void OperationGrid::shift(int by) {
    DisableCellEditControl();
    if (!chosen_) return notice_.say(tr("Choose an operation first."), Notice::Tone::warning);
    if (rows_->at(*chosen_ + by) == nullptr || workbench_.locked()) return;
    rows_->swap(*chosen_, *chosen_ + by);
    GoToCell(*chosen_ + by, GetGridCursorCol());
    choose(*chosen_ + by);
}

void OperationGrid::explain(int row, int column) {
    const OperationRows::Row* const it = rows_->at(row);
    if (it == nullptr || !GetGridWindow()->HasFocus()) return;
    const std::optional<Figure> figure = OperationRows::figure_in(column);
    if (column == OperationRows::time && it->seconds)
        return notice_.say(tr("Type a time, as 1:30, and the feed is set to give it."), Notice::Tone::quiet);
    if (!figure) {
        return notice_.say(it->operation && !it->seconds
                               ? tr("Nothing is left for it to cut.")
                               : tr("Click the picture for another tool, and the name again to see all the passes."),
                           Notice::Tone::quiet);
    }
    const std::array help = {
        tr("Blank takes the proposed speed. The chip stays the same at another. 90 m/min is a surface speed."),
        tr("Blank takes the proposed feed. It is for each revolution, unless you add /min."),
        tr("Blank takes the proposed depth: of a turning pass, a peck, or a thread's first pass.")};
    const auto problem = problem_with(it->choice, *figure, workbench_.part().units);
    notice_.say(problem ? label_of(*figure) + ": " + *problem : help.at(static_cast<std::size_t>(*figure)),
                problem ? Notice::Tone::error : Notice::Tone::quiet);
}

}  // namespace turnery::ui
