#include "ui/dialogs/groove_dialog.hpp"

#include <wx/radiobut.h>

#include "part/grooves.hpp"
#include "text/typed_number.hpp"
#include "ui/drawing/scene.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {
namespace {

class GrooveDialog : public wxDialog {
public:
    GrooveDialog(wxWindow* parent, const Workbench& workbench, std::size_t cylinder)
        : wxDialog(parent, wxID_ANY, wx(tr("Add a groove"))),
          workbench_(workbench),
          surface_(workbench.surface()),
          row_(cylinder),
          shape_(workbench.shape().of(surface_).shapes.at(cylinder).value()),
          units_(workbench.part().units),
          result(workbench.part()) {
        auto* const all = new wxBoxSizer(wxVERTICAL);
        all->Add(
            row({option(Sort::plain, tr("&Plain"), "plain groove"),
                 option(Sort::circlip, tr("C&irclip, DIN {}", surface_ == Surface::bore ? 472 : 471), "circlip groove"),
                 option(Sort::o_ring, tr("O-&ring"), "o-ring groove"),
                 option(Sort::relief, tr("&Thread relief"), "thread relief")}),
            across());
        auto* const grid = new wxFlexGridSizer(3, gap / 2, gap);
        cord_ = entry(*grid, tr("O-ring's cord"), "cord");
        from_ = entry(*grid, tr("From the cylinder's start"), "groove from");
        width_ = entry(*grid, tr("Width"), "groove width");
        diameter_ = entry(*grid, tr("Diameter"), "groove diameter");
        picture_ =
            picture(this, {320, 190}, [this](Painter& painter, const wxRect2DDouble& area) { preview(painter, area); });
        auto* const middle = new wxBoxSizer(wxHORIZONTAL);
        middle->Add(grid);
        middle->Add(picture_, wxSizerFlags(1).Expand().Border(wxLEFT, 2 * gap));
        all->Add(middle, across(1));
        notice_ = new Notice(this, 2, "groove notice");
        all->Add(dialog_foot(*this, notice_), across().Border(wxALL, gap));
        SetSizerAndFit(all);

        on_enter(diameter_, [this] { accept(); });
        Bind(
            wxEVT_BUTTON, [this](wxCommandEvent&) { accept(); }, wxID_OK);
        choose(Sort::plain);
    }

private:
    enum class Sort { plain, circlip, o_ring, relief };

    wxWindow* option(Sort sort, const std::string& text, const char* name) {
        auto* const key = new wxRadioButton(this, wxID_ANY, wx(text), wxDefaultPosition, wxDefaultSize,
                                            sort == Sort::plain ? wxRB_GROUP : 0, wxDefaultValidator, name);
        key->Bind(wxEVT_RADIOBUTTON, [this, sort](wxCommandEvent&) { choose(sort); });
        return key;
    }

    wxTextCtrl* entry(wxSizer& grid, const std::string& text, const char* name) {
        grid.Add(label(this, text), wxSizerFlags().CenterVertical());
        wxTextCtrl* const typed = field(this, name, 120);
        grid.Add(typed);
        grid.Add(label(this, std::string(unit_symbol(Quantity::length, units_))), wxSizerFlags().CenterVertical());
        typed->Bind(wxEVT_TEXT,
                    [this, typed](wxCommandEvent&) { typed == cord_ ? propose() : static_cast<void>(try_it(false)); });
        return typed;
    }

    void choose(Sort sort) {
        sort_ = sort;
        cord_->Enable(sort == Sort::o_ring);
        from_->Enable(sort != Sort::relief);
        propose();
        CallAfter([this] { (sort_ == Sort::o_ring ? cord_ : sort_ == Sort::relief ? width_ : from_)->SetFocus(); });
    }

    [[nodiscard]] Segment usual_groove() const {
        const Diameter seat = Diameter::of_radius(shape_.start.x);
        if (sort_ == Sort::circlip) return circlip_groove(surface_, seat);
        if (sort_ == Sort::o_ring && !cord_->IsEmpty())
            return o_ring_groove(surface_, seat, read_number(utf8(cord_->GetValue()), Quantity::length, units_),
                                 units_);
        if (sort_ != Sort::relief) return {};
        for (const ThreadCut& thread : workbench_.shape().of(surface_).threads) {
            if (thread.segment == row_) return thread_relief(thread, units_);
        }
        throw InputError(tr("this cylinder has no thread; type one in its cell first"));
    }

    void propose() {
        Segment groove;
        const bool known = attempt(*notice_, [&] { groove = usual_groove(); });
        width_->ChangeValue(wx(field_text(groove, Field::length, units_, Digits::shown)));
        diameter_->ChangeValue(wx(field_text(groove, Field::start_diameter, units_, Digits::shown)));
        no_proposal_ = known ? "" : utf8(notice_->GetLabel());
        try_it(false);
    }

    [[nodiscard]] std::string advice_on(const Segment& groove) const {
        const Tool::Kind blade = surface_ == Surface::bore ? Tool::Kind::inside_blade : Tool::Kind::blade;
        const auto enters = [&](const Tool& tool) { return tool.kind == blade && tool.blade_width() <= groove.length; };
        if (std::any_of(workbench_.library().begin(), workbench_.library().end(), enters)) return "";
        return tr("No blade in the tool library is this narrow. Add one on the Cut page, under Tools.");
    }

    bool try_it(bool complete) {
        result = workbench_.part();
        picture_->Refresh();
        if (!complete && (width_->IsEmpty() || diameter_->IsEmpty() || (from_->IsEmpty() && sort_ != Sort::relief))) {
            notice_->say(tr("The cylinder is {} long. Its start is the end nearer the tailstock.",
                            shown_length(shape_.start.z - shape_.end.z, units_)),
                         Notice::Tone::quiet);
            if (!no_proposal_.empty()) notice_->say(no_proposal_, Notice::Tone::error);
            return false;
        }
        return attempt(*notice_, [&] {
            Segment groove;
            read_field(groove, Field::length, utf8(width_->GetValue()), units_);
            read_field(groove, Field::start_diameter, utf8(diameter_->GetValue()), units_);
            const double from = sort_ == Sort::relief ? shape_.start.z - shape_.end.z - groove.length.value_or(0)
                                                      : read_number(utf8(from_->GetValue()), Quantity::length, units_);
            let_in_groove(result.segments_of(surface_), row_, shape_, surface_, from, groove, units_);
            result.clear_rest = true;
            floor = result.segments_of(surface_)[row_].start_diameter == groove.start_diameter ? row_ : row_ + 1;
            notice_->say(advice_on(groove), Notice::Tone::warning);
        });
    }

    void accept() {
        if (try_it(true)) EndModal(wxID_OK);
    }

    void preview(Painter& painter, const wxRect2DDouble& area) const {
        Part drawn = result;
        drawn.stock.diameter.reset();
        const PartShape shape = shape_of(drawn, false);
        const Scene scene{.part = &drawn,
                          .shape = &shape,
                          .surface = surface_,
                          .selected_segment = result == workbench_.part() ? row_ : floor};
        draw_scene(painter, scene.viewport_for(area), area, scene);
    }

    const Workbench& workbench_;
    Surface surface_;
    std::size_t row_;
    SegmentShape shape_;
    Units units_;
    Sort sort_ = Sort::plain;
    std::string no_proposal_;  // why, if this sort has no usual sizes here
    wxTextCtrl* cord_;
    wxTextCtrl* from_;
    wxTextCtrl* width_;
    wxTextCtrl* diameter_;
    wxWindow* picture_;
    Notice* notice_;

public:
    Part result;
    std::size_t floor = 0;  // the groove's row in it
};

}  // namespace

std::optional<std::size_t> ask_for_groove(wxWindow* parent, Workbench& workbench, std::size_t row) {
    GrooveDialog dialog(parent, workbench, row);
    if (dialog.ShowModal() != wxID_OK) return std::nullopt;
    workbench.edit([&](Part& part) { part = dialog.result; });
    return dialog.floor;
}

}  // namespace turnery::ui
