#include "ui/pages/part_page.hpp"

#include <wx/menu.h>

#include <numeric>

#include "part/tapers.hpp"
#include "part/thread.hpp"
#include "ui/dialogs/groove_dialog.hpp"
#include "ui/drawing/shape_icons.hpp"
#include "ui/widgets/table.hpp"
#include "ui/widgets/units_choice.hpp"

namespace turnery::ui {

PartPage::PartPage(wxWindow* parent, Workbench& workbench)
    : wxPanel(parent), workbench_(workbench), notice_(new Notice(this, 2, "cell notice")) {
    auto* const page = new wxBoxSizer(wxVERTICAL);
    wxStaticText* const name_label = label(this, tr("Name"));
    wxTextCtrl* const name = text_field(&Part::name, "name", 0);
    name->SetMinSize({FromDIP(150), -1});
    wxStaticText* const notes_label = label(this, tr("Notes"));
    wxTextCtrl* const notes = text_field(&Part::notes, "notes", wxTE_MULTILINE | wxTE_NO_VSCROLL);
    notes->SetMinSize({FromDIP(100), 2 * GetCharHeight() + 2});
    wxChoice* const units = units_choice(this, workbench, "units", [this](Units chosen) {
        finish_typing();
        workbench_.show_in(chosen);
    });
    page->Add(row({name_label, name, notes_label, notes, units}, notes), across());
    page->Add(even_row({shape_button(SegmentKind::cylinder), shape_button(SegmentKind::cone),
                        shape_button(SegmentKind::concave), shape_button(SegmentKind::convex)}),
              across());

    outside_ = new SegmentGrid(this, workbench, Surface::outside, *notice_);
    bore_heading_ = heading(this, tr("Bore, from its mouth"));
    add_bore_ = button(this, tr("Add a bore"), "add bore", [this] { bore_->add({Segment{}}); });
    bore_ = new SegmentGrid(this, workbench, Surface::bore, *notice_);
    page->Add(outside_, across(1));
    page->Add(row({bore_heading_, add_bore_}), across().Border(wxLEFT | wxTOP, gap / 2).Border(wxLEFT, gap));
    page->Add(bore_, across(1).Border(wxLEFT | wxRIGHT, gap));
    page->Add(notice_, across());
    page->Add(row({button(this, tr("Groove…"), "groove", [this] { add_groove(); }),
                   button(this, tr("More…"), "more", [this] { offer_more(); }), nullptr,
                   button(this, tr("Insert"), "insert", [this] { grid().insert_before(); }),
                   button(this, tr("Copy"), "duplicate", [this] { grid().duplicate(); }),
                   button(this, tr("Up"), "up", [this] { grid().shift(-1); }),
                   button(this, tr("Down"), "down", [this] { grid().shift(1); }),
                   button(this, tr("Delete"), "delete", [this] { grid().remove(); })}),
              across().Border(wxLEFT | wxRIGHT | wxBOTTOM, gap));
    SetSizer(page);

    Bind(wxEVT_SIZE, [this](wxSizeEvent&) { fit_tables(); });
    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::lock) Enable(!workbench_.locked());
        if (change == Workbench::Change::part) fit_tables();
    });
}

void PartPage::finish_typing() {
    outside_->finish_typing();
    bore_->finish_typing();
}

// They share the height by their rows, and have the same columns.
void PartPage::fit_tables() {
    const bool bored = bore_->GetNumberRows() > 0;
    bore_->Show(bored);
    bore_heading_->Show(bored);
    add_bore_->Show(!bored);
    GetSizer()->GetItem(outside_)->SetProportion(std::min(outside_->GetNumberRows(), 12) + 2);
    GetSizer()->GetItem(bore_)->SetProportion(std::min(bore_->GetNumberRows(), 12) + 1);
    Layout();
    const int spare = FromDIP(outside_->has_more_rows() || bore_->has_more_rows() ? 20 : 4);
    // The text is made smaller, if that keeps every column in view. If no size does, the last stands, and it scrolls.
    std::vector<int> needs;
    float text_scale = 1;
    for (const float scale : {1.0F, 0.9F, 0.8F, 0.72F, 0.9F}) {
        needs = outside_->column_needs(scale);
        const std::vector<int> others = bore_->column_needs(scale);
        for (std::size_t i = 0; i < needs.size(); ++i) needs[i] = std::max(needs[i], others[i]);
        text_scale = scale;
        if (std::accumulate(needs.begin(), needs.end(), spare) <= outside_->GetSize().x - outside_->GetRowLabelSize())
            break;
    }
    for (SegmentGrid* const table : {outside_, bore_}) {
        scale_text(*table, text_scale);
        table->share_width(needs, spare);
    }
    Layout();
}

void PartPage::add_groove() {
    finish_typing();
    const std::optional<std::size_t> at = grid().current();
    const auto& shapes = workbench_.shape().of(workbench_.surface()).shapes;
    if (!at || !shapes[*at] || workbench_.segments()[*at].kind != SegmentKind::cylinder)
        return notice_->say(tr("Choose a cylinder first, and give it its sizes."), Notice::Tone::warning);
    if (const std::optional<std::size_t> floor = ask_for_groove(this, workbench_, *at)) {
        grid().SetFocus();
        grid().go_to(static_cast<int>(*floor), SegmentRows::length);
    }
}

wxTextCtrl* PartPage::text_field(std::string Part::*member, const char* name, long style) {
    auto* const text =
        new wxTextCtrl(this, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, style, wxDefaultValidator, name);
    text->Bind(wxEVT_TEXT, [this, text, member](wxCommandEvent&) {
        workbench_.edit([&](Part& part) { part.*member = utf8(text->GetValue()); }, text);
    });
    workbench_.listen([this, text, member](Workbench::Change change) {
        const wxString now = wx(workbench_.part().*member);
        if (change == Workbench::Change::part && text->GetValue() != now) text->ChangeValue(now);
    });
    return text;
}

wxButton* PartPage::shape_button(SegmentKind kind) {
    std::string text = label_of(kind);
    if (kind == SegmentKind::concave) text += tr("\nquadrant 2");
    if (kind == SegmentKind::convex) text += tr("\nquadrant 4");
    wxButton* const add = button(this, text, name_of(kind).data(), [this, kind] { grid().add({Segment{kind}}); });
    add->SetBitmap(shape_icon(kind, FromDIP(wxSize(26, 24))));
    add->SetMinSize(FromDIP(wxSize(116, 48)));
    if (kind >= SegmentKind::concave) add->SetFont(GetFont().Scaled(0.9F));
    return add;
}

void PartPage::offer_more() {
    constexpr std::array curves = {SegmentKind::ellipse, SegmentKind::concave_ellipse, SegmentKind::spline};
    const std::vector<StandardTaper> tapers = standard_tapers();
    wxMenu menu;
    const int first_taper = static_cast<int>(curves.size()) + 1;
    for (const SegmentKind kind : curves)
        menu.Append(static_cast<int>(menu.GetMenuItemCount()) + 1, wx(label_of(kind)));
    auto* const taper_list = new wxMenu;
    for (const StandardTaper& taper : tapers) {
        taper_list->Append(first_taper + static_cast<int>(taper_list->GetMenuItemCount()),
                           wx(tr("{}, Ø{} at the large end", taper.name,
                                 shown_length(*taper.cone.end_diameter, workbench_.part().units))));
    }
    menu.AppendSubMenu(taper_list, wx(tr("Standard taper")));
    std::vector<std::string> threads;
    const int first_thread = first_taper + static_cast<int>(tapers.size());
    const auto offer = [&](wxMenu& list, const std::string& text, const std::string& thread) {
        list.Append(first_thread + static_cast<int>(threads.size()), wx(text));
        threads.push_back(thread);
    };
    menu.AppendSeparator();
    for (const ThreadSeries& series : thread_series()) {
        auto* const list = new wxMenu;
        for (const std::string& thread : series.names) offer(*list, thread, thread);
        menu.AppendSubMenu(list, wx(series.label));
    }
    offer(menu, tr("Thread by pitch"), "P1mm");
    offer(menu, tr("No thread"), "");
    const int chosen = GetPopupMenuSelectionFromUser(menu);
    if (chosen == wxID_NONE) return;
    if (chosen >= first_thread) return grid().set_thread(threads.at(static_cast<std::size_t>(chosen - first_thread)));
    if (chosen < first_taper) return grid().add({Segment{curves.at(static_cast<std::size_t>(chosen - 1))}});
    Segment cone = tapers.at(static_cast<std::size_t>(chosen - first_taper)).cone;
    if (workbench_.surface() == Surface::bore) std::swap(cone.start_diameter, cone.end_diameter);  // a socket
    grid().add({cone});
}

}  // namespace turnery::ui
