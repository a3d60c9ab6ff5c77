#include "drawings/view/lesser_views.hpp"

#include <algorithm>

#include "drawings/view/envelopes.hpp"

namespace turnery::dxf {
namespace {

double size_of_view(const View& view) { return size_of(view.figure->bounds); }

bool on_one_axis(const View& a, const View& b, double gap) {
    return a.axis().along == b.axis().along && std::abs(a.axis().offset - b.axis().offset) <= gap;
}

// Which views give way to which.
class Rivalry {
public:
    explicit Rivalry(const Layout& layout) : layout_(layout), gap_(layout.gap) {}

    [[nodiscard]] const EndView* as_end_view(const View& view) const {
        const auto found = std::find_if(layout_.end_views.begin(), layout_.end_views.end(), [&](const EndView& end) {
            return &layout_.figures[end.figure] == view.figure;
        });
        return found == layout_.end_views.end() ? nullptr : &*found;
    }

    [[nodiscard]] bool is_end_of(const View& view, const View& other) const {
        const EndView* const end = as_end_view(view);
        if (end == nullptr || other.figure->curves.size() <= 2) return false;
        const EndView* const rival = as_end_view(other);
        if (end->is_round) return rival == nullptr || !rival->is_round;
        return rival == nullptr && std::abs(other.axis().local(end->centre).x) <= gap_;
    }

    // Symbols, lettering, cells of a table, and lines left over from dimensions.
    [[nodiscard]] bool is_trifle_beside(const View& view, const View& other) const {
        if (!other.fault.empty() && !other.guess.is_drawn()) return false;
        const double share = size_of_view(view) / size_of_view(other);
        const bool open = view.figure->form == Figure::Form::open;
        if (open && other.figure->form == Figure::Form::open && on_one_axis(view, other, gap_)) return false;
        if (open && other.figure->curves.size() > 2 && (view.figure->curves.size() <= 2 || share < 0.5)) return true;
        if (view.figure->group == other.figure->group && share < 0.3) return true;
        const bool lined = view.guess.is_drawn();
        const bool other_lined = other.guess.is_drawn() && other.figure->curves.size() > 2;
        if (!view.fault.empty() && other.fault.empty())
            return share < 0.5 || (!lined && (other_lined || view.guess.is_by_place_alone()));
        // The symbol for the kind of projection is a cone with a centre line.
        if (lined) return share < (view.outside.size() == 1 && !is_level(view.outside[0]) ? 0.3 : 0.05);
        if (view.guess.is_by_place_alone() && !other.guess.is_by_place_alone() && (other_lined || view.guess.doubtful))
            return true;
        if (other_lined && (view.guess.ground == AxisGuess::Ground::edge || view.guess.doubtful)) return true;
        return share < 0.2 && other.guess.weight >= view.guess.weight;
    }

    [[nodiscard]] bool is_table_cell(const View& view) const {
        return !view.guess.is_drawn() && layout_.is_box(*view.figure) && layout_.has_text_in(view.figure->bounds);
    }

    // Views of one part stand in line, and the one that shows most is taken.
    [[nodiscard]] bool says_less_than(const View& view, const View& other) const {
        if (!view.fault.empty() || !other.fault.empty() || view.axis().along != other.axis().along) return false;
        const Point shift{extent(other.outside).from - extent(view.outside).from, 0};
        if (view.figure == other.figure || (std::abs(shift.z) > gap_ && !on_one_axis(view, other, gap_))) return false;
        const auto alike = [&](const Skyline& a, const Skyline& b) {
            return std::abs(length_of(a) - length_of(b)) <= gap_ && well_below(moved(a, shift), b).empty() &&
                   well_below(b, moved(a, shift)).empty();
        };
        if (!alike(view.outside, other.outside)) return false;
        const auto rank = [](const View& each) { return std::pair(each.doubt.empty(), &each); };
        return alike(view.bore, other.bore) ? rank(view) < rank(other) : view.bore.empty() && other.doubt.empty();
    }

private:
    const Layout& layout_;
    double gap_;
};

// Drops each view that gives way to another, unless none would be left.
template <typename GivesWay>
void thin_out(std::vector<View>& views, const GivesWay& gives_way) {
    std::vector<View> kept;
    for (const View& view : views) {
        if (std::none_of(views.begin(), views.end(),
                         [&](const View& other) { return other.figure != view.figure && gives_way(view, other); }))
            kept.push_back(view);
    }
    if (!kept.empty()) views = std::move(kept);
}

}  // namespace

void drop_lesser_views(const Layout& layout, std::vector<View>& views) {
    const Rivalry rivalry(layout);
    std::vector<const Figure*> cells;
    for (const View& view : views) {
        if (rivalry.is_table_cell(view)) cells.push_back(view.figure);
    }
    thin_out(views, [&](const View& view, const View& other) {
        return std::count(cells.begin(), cells.end(), view.figure) > 0 && other.figure->curves.size() > 2;
    });
    thin_out(views, [&](const View& view, const View& other) { return rivalry.is_end_of(view, other); });
    thin_out(views, [&](const View& view, const View& other) { return rivalry.is_trifle_beside(view, other); });
    thin_out(views, [&](const View& view, const View& other) { return rivalry.says_less_than(view, other); });
    for (View& view : views) {
        const EndView* const end = rivalry.as_end_view(view);
        if (end != nullptr && (end->is_round || !view.guess.is_drawn()))
            view.doubt = tr("it may be an end view, which does not show the part's length");
    }
}

}  // namespace turnery::dxf
