#include "ui/pages/cut_page.hpp"

#include <wx/dcclient.h>

#include "part/material.hpp"
#include "ui/drawing/tool_picture.hpp"

namespace turnery::ui {

CutPage::CutPage(wxWindow* parent, Workbench& workbench)
    : wxScrolledWindow(parent), workbench_(workbench), notice_(new Notice(this, 2, "setting notice")) {
    SetScrollRate(0, gap);
    auto* const page = new wxBoxSizer(wxVERTICAL);
    page->Add(heading(this, tr("Stock and depth of cut")), across());
    page->Add(fields({"stock_diameter", "depth_of_cut", "allowance", "stock_face", "stickout"}, 2), across());
    page->Add(row({heading(this, tr("Feeds and speed")), nullptr, material_choice()}), across());
    auto* const speeds = new wxBoxSizer(wxHORIZONTAL);
    speeds->Add(fields({"rough_feed", "finish_feed", "rpm"}, 1));
    speeds->Add(fields({"max_rpm"}, 1), wxSizerFlags().Bottom().Border(wxLEFT, 2 * gap));
    SettingField& cap = fields_.back();
    page->Add(speeds, across());

    wxStaticText* const roughness = label(this, "");
    page->Add(row({heading(this, tr("Tool")), nullptr, roughness}), across());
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

    workbench.listen([this, picture, roughness, &cap](Workbench::Change change) {
        if (change == Workbench::Change::lock) Enable(!workbench_.locked());
        if (change == Workbench::Change::plan) {
            const std::optional<double> finish =
                workbench_.plan().job ? roughness_of(*workbench_.plan().job) : std::nullopt;
            set_label(roughness, finish ? tr("Finish: Ra {} µm at best", decimal(*finish, 2)) : "");
            Layout();
        }
        if (change != Workbench::Change::part) return;
        const Part& part = workbench_.part();
        cap.show(part.cutting.surface_speed || part.mistyped.contains("max_rpm") ||
                 part.cutting.max_rpm != CuttingOptions{}.max_rpm);
        picture->Refresh();
        Layout();
    });
}

wxChoice* CutPage::material_choice() {
    std::vector<std::string> labels = {tr("Suggest for a material…")};
    for (const Material& material : materials()) labels.emplace_back(translated(material.label));
    wxChoice* const list = choice(this, labels, "material", [this](std::size_t index) {
        if (index == 0) return workbench_.edit([](Part& part) { part.material.clear(); });
        const SpindleDrive spindle = workbench_.machine().spindle;
        attempt(*notice_, [&] {
            workbench_.edit(
                [&](Part& part) { suggest_for(part, materials()[index - 1].name, spindle.min_rpm, spindle.max_rpm); });
            notice_->say(
                tr("Cautious handbook figures for a small lathe, at the stock's diameter. Adjust them by the chips."));
        });
    });
    workbench_.listen([this, list](Workbench::Change /*change*/) {
        const auto all = materials();
        const auto found = std::find_if(all.begin(), all.end(),
                                        [&](const Material& each) { return each.name == workbench_.part().material; });
        list->SetSelection(found == all.end() ? 0 : static_cast<int>(found - all.begin()) + 1);
    });
    return list;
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
