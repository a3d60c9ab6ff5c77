#include "ui/pages/segment_rows.hpp"

#include <wx/dc.h>

#include <utility>

#include "editor/segment_edits.hpp"
#include "ui/drawing/palette.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {
namespace {

// Shows a derived value where the cell is blank, and frames a mistake so that it stands out by more than colour.
class CellRenderer : public wxGridCellStringRenderer {
public:
    CellRenderer(std::string derived, bool wrong) : derived_(std::move(derived)), wrong_(wrong) {}

    void Draw(wxGrid& grid, wxGridCellAttr& look, wxDC& dc, const wxRect& cell, int row, int column,
              bool selected) override {
        // NOLINTNEXTLINE(bugprone-parent-virtual-call): only the background is wanted; the text is drawn below.
        wxGridCellRenderer::Draw(grid, look, dc, cell, row, column, selected && !wrong_);
        SetTextColoursAndFont(grid, look, dc, selected && !wrong_);
        const wxString typed = grid.GetCellValue(row, column);
        if (typed.empty()) dc.SetFont(dc.GetFont().Italic());
        if (typed.empty() && !selected) dc.SetTextForeground(palette().quiet);
        const wxRect inside = wxRect(cell).Deflate(3, 1);
        grid.DrawTextRectangle(dc,
                               wxControl::Ellipsize(typed.empty() ? wx(derived_) : typed, dc, wxELLIPSIZE_END,
                                                    inside.width, wxELLIPSIZE_FLAGS_NONE),
                               inside, column == 0 ? wxALIGN_LEFT : wxALIGN_RIGHT, wxALIGN_CENTER);
        if (!wrong_) return;
        dc.SetBrush(*wxTRANSPARENT_BRUSH);
        dc.SetPen(wxPen(palette().error, 2));
        dc.DrawRectangle(wxRect(cell).Deflate(1));
    }

    [[nodiscard]] wxGridCellRenderer* Clone() const override { return new CellRenderer(derived_, wrong_); }

private:
    std::string derived_;
    bool wrong_;
};

}  // namespace

void SegmentRows::catch_up() {
    const int now = static_cast<int>(segments().size());
    const int before = std::exchange(rows_, now);
    wxGridTableMessage message = now > before
                                     ? wxGridTableMessage(this, wxGRIDTABLE_NOTIFY_ROWS_APPENDED, now - before)
                                     : wxGridTableMessage(this, wxGRIDTABLE_NOTIFY_ROWS_DELETED, now, before - now);
    if (now != before) GetView()->ProcessTableMessage(message);
    GetView()->ForceRefresh();
}

void SegmentRows::edit(const std::function<void(std::vector<Segment>&)>& change) {
    workbench_.edit([&](Part& part) { change(part.segments_of(workbench_.surface())); });
}

const SegmentProblem* SegmentRows::problem_at(int row, int column) const {
    const std::vector<SegmentProblem>& problems = profile().problems;
    auto problem = std::partition_point(problems.begin(), problems.end(),
                                        [&](const auto& each) { return std::cmp_less(each.segment, row); });
    for (; column > 0 && problem != problems.end() && std::cmp_equal(problem->segment, row); ++problem) {
        if (problem->field == field_of(column)) return &*problem;
    }
    return nullptr;
}

std::string SegmentRows::derived(int row, int column) const {
    if (column == 0) return "";
    const Field field = field_of(column);
    const auto& shapes = profile().shapes;
    std::optional<double> value;
    if (shapes[row] && (field != Field::angle || uses(segments()[row].kind, field))) {
        value = shapes[row]->value_of(field);
    } else if (field == Field::start_diameter && row > 0 && shapes[row - 1]) {
        value = shapes[row - 1]->value_of(Field::end_diameter);
    }
    return value ? shown(*value, quantity_of(field), workbench_.part().units) : "";
}

wxString SegmentRows::GetColLabelValue(int column) {
    const std::string unit(unit_symbol(Quantity::length, workbench_.part().units));
    const std::array labels = {
        tr("Kind"),     tr("Length\n{}", unit), tr("Start Ø\n{}", unit), tr("End Ø\n{}", unit), tr("Radius\n{}", unit),
        tr("Angle\n°"), tr("Start\ncorner"),    tr("End\ncorner"),       tr("Thread")};
    return wx(labels.at(static_cast<std::size_t>(column)));
}

wxString SegmentRows::GetValue(int row, int column) {
    if (!exists(row)) return {};
    const Segment& segment = segments()[row];
    return wx(column == 0 ? label_of(segment.kind)
                          : field_text(segment, field_of(column), workbench_.part().units, Digits::shown));
}

void SegmentRows::SetValue(int row, int column, const wxString& text) {
    if (!exists(row)) return;
    edit([&](std::vector<Segment>& all) {
        if (column > 0) return type_field(all[row], field_of(column), utf8(text), workbench_.part().units);
        for (const SegmentKind kind : segment_kinds) {
            if (label_of(kind) == utf8(text)) change_kind(all[row], kind, profile().shapes[row]);
        }
    });
}

wxGridCellAttr* SegmentRows::GetAttr(int row, int column, wxGridCellAttr::wxAttrKind /*kind*/) {
    if (!exists(row) || column < 0) return nullptr;
    auto* const look = new wxGridCellAttr;
    const bool wrong = problem_at(row, column) != nullptr;
    look->SetRenderer(new CellRenderer(derived(row, column), wrong));
    look->SetOverflow(false);
    if (wrong) look->SetBackgroundColour(palette().error_ground);
    if (column == 0) {
        wxArrayString kinds;
        for (const SegmentKind kind : segment_kinds) kinds.Add(wx(label_of(kind)));
        if (kind_editor_.get() == nullptr) kind_editor_ = new wxGridCellChoiceEditor(kinds);
        kind_editor_->IncRef();
        look->SetEditor(kind_editor_.get());
    } else if (!is_open(segments()[row], field_of(column))) {
        look->SetReadOnly();
        look->SetBackgroundColour(palette().closed);
    }
    return look;
}

}  // namespace turnery::ui
