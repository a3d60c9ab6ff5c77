#include "ui/cut_page.hpp"

#include <wx/dcclient.h>

#include "ui/tool_picture.hpp"

namespace turnery::ui {

CutPage::CutPage(wxWindow* parent, Workbench& workbench)
    : wxScrolledWindow(parent), workbench_(workbench), notice_(new Notice(this, 2, "setting notice")) {
    SetScrollRate(0, gap);
    auto* const page = new wxBoxSizer(wxVERTICAL);
    page->Add(heading(this, tr("Stock and depth of cut")), across());
    page->Add(fields({"stock_diameter", "depth_of_cut", "allowance", "stock_face", "stickout"}, 2), across());
    page->Add(heading(this, tr("Feeds and speed")), across());
    auto* const speeds = new wxBoxSizer(wxHORIZONTAL);
    speeds->Add(fields({"rough_feed", "finish_feed", "rpm"}, 1));
    speeds->Add(fields({"max_rpm"}, 1), wxSizerFlags().Bottom().Border(wxLEFT, 2 * gap));
    SettingField& cap = fields_.back();
    page->Add(speeds, across());

    page->Add(heading(this, tr("Tool")), across());
    auto* const tool = new wxBoxSizer(wxHORIZONTAL);
    tool->Add(fields({"nose_radius", "approach_angle", "insert_angle"}, 1));
    auto* const picture =
        new wxWindow(this, wxID_ANY, wxDefaultPosition, FromDIP(wxSize(250, 130)), wxFULL_REPAINT_ON_RESIZE);
    picture->SetCanFocus(false);
    picture->Bind(wxEVT_PAINT, [this, picture](wxPaintEvent&) { paint_tool(*picture); });
    tool->Add(picture, wxSizerFlags(1).Expand().Border(wxLEFT, 2 * gap));
    page->Add(tool, across());
    page->Add(notice_, across());
    SetSizer(page);

    workbench.listen([this, picture, &cap](Workbench::Change change) {
        if (change == Workbench::Change::lock) Enable(!workbench_.locked());
        if (change != Workbench::Change::part) return;
        const Part& part = workbench_.part();
        cap.show(part.cutting.surface_speed || part.mistyped.contains("max_rpm") ||
                 part.cutting.max_rpm != Cutting{}.max_rpm);
        picture->Refresh();
        Layout();
    });
}

wxSizer* CutPage::fields(std::initializer_list<std::string_view> keys, int columns) {
    auto* const grid = new wxFlexGridSizer(3 * columns, gap / 2, gap);
    for (const std::string_view key : keys) fields_.emplace_back(this, *grid, workbench_, key, *notice_);
    grid->GetItem(std::size_t{0})->GetWindow()->SetMinSize(FromDIP(wxSize(128, -1)));
    if (columns > 1) grid->GetItem(2)->GetWindow()->SetMinSize(FromDIP(wxSize(52, -1)));
    return grid;
}

void CutPage::paint_tool(wxWindow& picture) {
    const wxPaintDC screen(&picture);
    Painter painter(wxGraphicsContext::Create(screen), palette(), GetFont());
    const wxRect2DDouble area(0, 0, picture.GetClientSize().x, picture.GetClientSize().y);
    painter.fill(area, painter.colours().paper);
    if (setting_problems({.tool = workbench_.part().tool}).empty()) draw_tool(painter, area, workbench_.part().tool);
}

}  // namespace turnery::ui
