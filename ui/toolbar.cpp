// The main window's toolbar: each button is a picture over its word.
#include <wx/bmpbndl.h>
#include <wx/tglbtn.h>

#include "ui/drawing/drawing_view.hpp"
#include "ui/main_window.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {
namespace {

// `strokes` is an SVG path on a square of 24.
void dress(wxAnyButton* key, const char* strokes) {
    const std::string svg = fmt::format(
        R"(<svg width="24" height="24"><path d="{}" fill="none" stroke="{}" stroke-width="1.8" stroke-linecap="round" )"
        R"(stroke-linejoin="round"/></svg>)",
        strokes, utf8(palette().ink.GetAsString(wxC2S_HTML_SYNTAX)));
    key->SetFont(key->GetParent()->GetFont().Scaled(0.85F));
    key->SetBitmap(wxBitmapBundle::FromSVG(svg.c_str(), {22, 22}), wxTOP);
    key->SetMinSize({std::max(key->GetTextExtent(key->GetLabel()).x + gap + 2, key->FromDIP(44)), key->FromDIP(50)});
}

}  // namespace

wxSizer* MainWindow::toolbar(wxWindow* parent) {
    constexpr long flat = wxBORDER_NONE | wxBU_EXACTFIT;
    auto* const bar = new wxBoxSizer(wxHORIZONTAL);
    const auto add = [&](const std::string& text, const char* name, const char* strokes,
                         const std::function<void()>& action, const std::function<bool()>& ready = {}) {
        auto* const key =
            new wxButton(parent, wxID_ANY, wx(text), wxDefaultPosition, wxDefaultSize, flat, wxDefaultValidator, name);
        dress(key, strokes);
        key->Bind(wxEVT_BUTTON, [run = after_typing(action)](wxCommandEvent&) { run(); });
        if (ready)
            workbench_.listen([this, key, ready](Workbench::Change) { key->Enable(!workbench_.locked() && ready()); });
        bar->Add(key);
    };
    const auto always = [] { return true; };
    add(
        tr("Quick job"), "quick job", "M13 2 5 14h6l-1 8 9-13h-6z", [this] { start_quick_job(); }, always);
    add(
        tr("New"), "new", "M6 3h8l5 5v13H6zM14 3v5h5", [this] { files_.start_new(); }, always);
    add(
        tr("Open"), "open", "M3 19V5h6l2 3h8v3M3 19l3-8h16l-3 8z", [this] { files_.choose_and_open(); }, always);
    add(
        tr("Save"), "save", "M4 4h13l3 3v13H4zM8 4v5h7V4M8 20v-7h8v7", [this] { files_.save(); }, always);
    add(
        tr("Undo"), "undo", "M9 4 4 9l5 5M4 9h10a5 5 0 0 1 0 11h-4", [this] { workbench_.undo(); },
        [this] { return workbench_.document().can_undo(); });
    add(
        tr("Redo"), "redo", "M15 4l5 5-5 5M20 9H10a5 5 0 0 0 0 11h4", [this] { workbench_.redo(); },
        [this] { return workbench_.document().can_redo(); });
    bar->AddStretchSpacer();

    auto* const solid = new wxToggleButton(parent, wxID_ANY, wx(tr("Solid")), wxDefaultPosition, wxDefaultSize, flat,
                                           wxDefaultValidator, "solid");
    dress(solid, "M17 6H7a3 6 0 0 0 0 12h10a3 6 0 0 0 0-12a3 6 0 0 0 0 12");
    solid->Bind(wxEVT_TOGGLEBUTTON, [this](wxCommandEvent& event) { drawing_->show_solid(event.IsChecked()); });
    bar->Add(solid);
    const std::string lens = "M4 10a6 6 0 0 0 12 0a6 6 0 0 0-12 0M15 15l6 6M7 10h6";
    add(tr("Zoom −"), "zoom out", lens.c_str(), [this] { drawing_->zoom(1 / 1.5); });
    add(tr("Zoom +"), "zoom in", (lens + "M10 7v6").c_str(), [this] { drawing_->zoom(1.5); });
    add(tr("Fit"), "fit", "M3 9V4h5M16 4h5v5M21 15v5h-5M8 20H3v-5M8 10h8v4H8z", [this] { drawing_->zoom_to_work(); });
    return bar;
}

}  // namespace turnery::ui
