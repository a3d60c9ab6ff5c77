#include "ui/dialogs/tools_dialog.hpp"

#include <wx/dcclient.h>
#include <wx/dialog.h>
#include <wx/listbox.h>

#include "storage/merge.hpp"
#include "storage/tool_library.hpp"
#include "tooling/tool_figures.hpp"
#include "ui/dialogs/merge_question.hpp"
#include "ui/drawing/tool_picture.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {
namespace {

class ToolsDialog : public wxDialog {
public:
    ToolsDialog(wxWindow* parent, const std::vector<Tool>& library)
        : wxDialog(parent, wxID_ANY, wx(tr("Tool library"))), opened_(library), tools_(library) {
        list_ = new wxListBox(this, wxID_ANY, wxDefaultPosition, FromDIP(wxSize(290, 300)), 0, nullptr, 0,
                              wxDefaultValidator, "tools");
        list_->Bind(wxEVT_LISTBOX, [this](wxCommandEvent& event) {
            if (event.GetSelection() != wxNOT_FOUND) choose(readable_ ? event.GetSelection() : chosen_);
        });
        auto* const middle = new wxBoxSizer(wxHORIZONTAL);
        middle->Add(list_, wxSizerFlags().Expand());
        middle->Add(form(), wxSizerFlags().Border(wxLEFT | wxRIGHT, gap));
        picture_ = new wxWindow(this, wxID_ANY, wxDefaultPosition, FromDIP(wxSize(220, 220)));
        picture_->Bind(wxEVT_PAINT, [this](wxPaintEvent&) { paint(); });
        middle->Add(picture_, wxSizerFlags().Expand());

        wxStaticText* const codes_label = label(this, tr("ISO codes"));
        wxTextCtrl* const codes = field(this, "iso codes", 240);
        codes->SetHint("SDJCR 1212 DCMT 070204");
        auto* const all = new wxBoxSizer(wxVERTICAL);
        all->Add(middle, across(1));
        all->Add(
            row({codes_label, codes,
                 button(this, tr("Add"), "add tool",
                        [this, codes] { attempt(*notice_, [&] { add(tool_from_codes(utf8(codes->GetValue()))); }); }),
                 nullptr, button(this, tr("Copy"), "copy tool", [this] { copy(); }),
                 button(this, tr("Remove"), "remove tool", [this] { remove(); })}),
            across());
        notice_ = new Notice(this, 2, "tool notice");
        all->Add(notice_, across());
        all->Add(CreateStdDialogButtonSizer(wxOK | wxCANCEL), across().Border(wxALL, gap));
        Bind(
            wxEVT_BUTTON,
            [this](wxCommandEvent&) {
                if (readable_) attempt(*notice_, [this] { save(); });
            },
            wxID_OK);
        SetSizerAndFit(all);
        if (tools_.empty()) tools_.push_back(standard_tools().front());
        list_tools(0);
    }

private:
    wxSizer* form() {
        auto* const grid = new wxFlexGridSizer(3, gap / 2, gap);
        const auto add_row = [&](const std::string& text, wxWindow* control, const std::string& unit) {
            grid->Add(label(this, text), wxSizerFlags().CenterVertical());
            grid->Add(control, wxSizerFlags().Expand());
            grid->Add(label(this, unit), wxSizerFlags().CenterVertical());
            control->Bind(wxEVT_TEXT, [this](wxCommandEvent&) { read(); });
        };
        name_ = field(this, "tool name", 210);
        add_row(tr("Name"), name_, "");
        std::vector<std::string> kinds;
        kinds.reserve(tool_kinds.size());
        for (const Tool::Kind kind : tool_kinds) kinds.push_back(label_of(kind));
        kind_ = choice(this, kinds, "tool kind", [this](std::size_t /*index*/) { read(); });
        add_row(tr("Kind"), kind_, "");
        for (const ToolFigure& figure : tool_figures()) {
            figures_.push_back(field(this, figure.key.data()));
            add_row(translated(figure.label), figures_.back(), std::string(unit_symbol(figure.quantity, Units::mm)));
        }
        return grid;
    }

    static wxString entry_for(const Tool& tool) { return wx(fmt::format("{} {}", tool.number, label_of(tool))); }

    void list_tools(int chosen) {
        list_->Clear();
        for (const Tool& tool : tools_) list_->Append(entry_for(tool));
        readable_ = true;
        choose(chosen);
    }

    void choose(int index) {
        chosen_ = index;
        list_->SetSelection(index);
        if (!readable_) return;
        const Tool& tool = tools_[index];
        name_->ChangeValue(wx(tool.name));
        kind_->SetSelection(static_cast<int>(tool.kind));
        for (std::size_t i = 0; i < figures_.size(); ++i) {
            const ToolFigure& figure = tool_figures()[i];
            const std::optional<double> value = figure.get(tool);
            figures_[i]->ChangeValue(value ? wx(exact(*value, figure.quantity, Units::mm)) : wxString());
        }
        notice_->say(
            tr("An offset is where this tool's tip is when the reference tool's is at zero. Blank means not measured."),
            Notice::Tone::quiet);
        picture_->Refresh();
    }

    void read() {
        readable_ = attempt(*notice_, [this] {
            Tool tool{.kind = tool_kinds.at(static_cast<std::size_t>(kind_->GetSelection())),
                      .name = utf8(name_->GetValue())};
            for (std::size_t i = 0; i < figures_.size(); ++i)
                read_figure(tool, tool_figures()[i], utf8(figures_[i]->GetValue()), Units::mm);
            if (figures_.end()[-1]->IsEmpty() != figures_.end()[-2]->IsEmpty())
                throw InputError(tr("give both offsets, or neither"));
            require_sound(tool);
            tools_[chosen_] = tool;
            list_->SetString(chosen_, entry_for(tool));
            notice_->say("");
        });
        picture_->Refresh();
    }

    void add(Tool tool) {
        tool.number = free_number(tools_);
        tool.offset.reset();
        tools_.push_back(tool);
        list_tools(static_cast<int>(tools_.size()) - 1);
    }

    void copy() {
        Tool tool = tools_[chosen_];
        tool.name = tr("{} (copy)", tool.name);
        add(tool);
    }

    void remove() {
        if (tools_.size() == 1) return;
        tools_.erase(tools_.begin() + chosen_);
        list_tools(std::max(chosen_ - 1, 0));
    }

    void save() {
        if (tools_ == opened_) return EndModal(wxID_OK);
        require_sound(tools_);
        const std::vector<Tool> on_disk = load_tools(tool_library_file());
        const Merged<std::vector<Tool>> both = merged(opened_, tools_, on_disk);
        if (on_disk != opened_ &&
            !confirm_merge(this, tr("Another window or program has changed the tool library"), both.kept, both.lost)) {
            return;
        }
        save_tools(tool_library_file(), both.value, on_disk);
        EndModal(wxID_OK);
    }

    void paint() {
        const wxPaintDC screen(picture_);
        Painter painter(wxGraphicsContext::Create(screen), palette(), GetFont());
        const wxRect2DDouble area(0, 0, picture_->GetClientSize().x, picture_->GetClientSize().y);
        painter.fill(area, painter.colours().paper);
        draw_whole_tool(painter, area, tools_[chosen_]);
    }

    std::vector<Tool> opened_;
    std::vector<Tool> tools_;  // each is sound; what is typed goes in only once it makes a tool
    int chosen_ = 0;
    bool readable_ = true;
    wxListBox* list_;
    wxTextCtrl* name_ = nullptr;
    wxChoice* kind_ = nullptr;
    std::vector<wxTextCtrl*> figures_;
    wxWindow* picture_ = nullptr;
    Notice* notice_ = nullptr;
};

void reload_library(Workbench& workbench) {
    std::vector<Tool> library = load_tools(tool_library_file());
    if (library != workbench.library()) workbench.set_library(std::move(library));
}

}  // namespace

void require_current_library(Workbench& workbench) {
    if (load_tools(tool_library_file()) == workbench.library()) return;
    reload_library(workbench);
    throw UnsafeError(tr("the tool library was changed elsewhere, so the job is being checked again; try once more"));
}

void edit_tools(wxWindow* parent, Workbench& workbench) {
    attempt(parent, [&] {
        reload_library(workbench);
        ToolsDialog(parent, workbench.library()).ShowModal();
        reload_library(workbench);
    });
}

}  // namespace turnery::ui
