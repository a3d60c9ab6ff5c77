// The part's segments as the cells of a grid: what each shows, how it looks, and what typing in it does.
#pragma once

#include <wx/grid.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

class SegmentRows : public wxGridTableBase {
public:
    explicit SegmentRows(Workbench& workbench) : workbench_(workbench) {}

    /// Column 0 is the kind.
    static Field field_of(int column) { return segment_fields.at(static_cast<std::size_t>(column - 1)); }

    /// Tells the grid of rows that have come or gone.
    void catch_up();

    [[nodiscard]] const std::vector<Segment>& segments() const { return workbench_.segments(); }
    void edit(const std::function<void(std::vector<Segment>&)>& change);
    [[nodiscard]] const SegmentProblem* problem_at(int row, int column) const;

    /// What follows from the other cells, to be shown greyed where nothing is typed.
    [[nodiscard]] std::string derived(int row, int column) const;

    int GetNumberRows() override { return rows_; }
    int GetNumberCols() override { return segment_fields.size() + 1; }
    wxString GetColLabelValue(int column) override;
    wxString GetValue(int row, int column) override;
    void SetValue(int row, int column, const wxString& text) override;
    wxGridCellAttr* GetAttr(int row, int column, wxGridCellAttr::wxAttrKind kind) override;

private:
    [[nodiscard]] bool exists(int row) const { return row >= 0 && row < std::ssize(segments()); }
    [[nodiscard]] const Profile& profile() const { return workbench_.profile(); }

    Workbench& workbench_;
    int rows_ = 0;
    wxGridCellEditorPtr kind_editor_;
};

}  // namespace turnery::ui
