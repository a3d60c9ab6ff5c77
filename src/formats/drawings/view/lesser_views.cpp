#include "drawings/view/lesser_views.hpp"

#include <set>

#include "drawings/view/envelopes.hpp"

namespace turnery::dxf {
namespace {

bool has_outline(const View& view) { return view.figure->curves.size() > 2; }
bool is_open(const View& view) { return view.figure->form == Figure::Form::open; }

bool on_one_axis(const View& a, const View& b, double gap) {
    return a.axis().along == b.axis().along && std::abs(a.axis().offset - b.axis().offset) <= gap;
}

// A title block, or a frame that is joined to one. A part may have a word in it, but seldom several.
bool is_table(const Layout& layout, const View& view) {
    Bounds bounds = bounds_of(view.drawn_curves());
    bounds.add(view.figure->bounds);
    const std::size_t texts = layout.texts_in(bounds);
    if (texts == 0) return false;
    if (layout.is_box(*view.figure)) return texts > 1 || !view.guess.is_drawn();
    const auto is_ruled = [](const Curve& curve) { return !curve.is_arc() && !is_oblique(curve); };
    return texts > 1 && !view.guess.is_drawn() &&
           std::all_of(view.figure->curves.begin(), view.figure->curves.end(), is_ruled);
}

bool is_end_of(const Layout& layout, const View& view, const View& other) {
    const EndView* const end = layout.as_end_view(*view.figure);
    if (end == nullptr || !has_outline(other)) return false;
    const EndView* const other_end = layout.as_end_view(*other.figure);
    if (end->is_round) return other_end == nullptr || !other_end->is_round;
    return other_end == nullptr && std::abs(other.axis().local(end->centre).x) <= layout.gap;
}

// Lettering, a symbol, or lines left over from a dimension.
bool is_scrap_beside(const View& view, const View& other) {
    const auto is_smaller = [&](double times) {
        return size_of(view.figure->bounds) * times < size_of(other.figure->bounds);
    };
    if (is_open(view) && has_outline(other) && !has_outline(view)) return true;
    if ((is_open(view) || (!view.fault.empty() && other.fault.empty())) && is_smaller(2)) return true;
    const bool is_projection_symbol = view.outside.size() == 1 && !is_level(view.outside[0]);  // a cone
    if ((view.figure->group == other.figure->group || is_projection_symbol) && is_smaller(3.3)) return true;
    return view.guess.is_drawn() ? is_smaller(20) : is_smaller(5) && other.guess.rank >= view.guess.rank;
}

// Nothing shows that it is turned, and something shows that the other is.
bool lacks_axis_beside(const View& view, const View& other) {
    if (view.guess.is_drawn() || other.guess.is_by_place_alone()) return false;
    const bool unsound = view.guess.doubtful || !view.fault.empty();
    if (view.guess.is_by_place_alone() && unsound) return true;
    const bool unfounded = view.guess.is_by_place_alone() || view.guess.ground == AxisGuess::Ground::edge;
    return (unsound || unfounded) && other.guess.is_drawn() && has_outline(other);
}

bool is_no_part_beside(const Layout& layout, const View& view, const View& other) {
    if (!other.fault.empty() && !other.guess.is_drawn()) return false;
    const bool pieces_of_one = is_open(view) && is_open(other) && on_one_axis(view, other, layout.gap);
    return !pieces_of_one && (is_scrap_beside(view, other) || lacks_axis_beside(view, other));
}

// Views of one part stand in line, and the one that shows most is taken.
bool says_less_than(const Layout& layout, const View& view, const View& other) {
    if (!view.fault.empty() || !other.fault.empty() || view.axis().along != other.axis().along) return false;
    const Point shift{extent(other.outside).from - extent(view.outside).from, 0};
    if (std::abs(shift.z) > layout.gap && !on_one_axis(view, other, layout.gap)) return false;
    const auto alike = [&](const Skyline& a, const Skyline& b) {
        return std::abs(length_of(a) - length_of(b)) <= layout.gap && are_alike(moved(a, shift), b);
    };
    if (!alike(view.outside, other.outside)) return false;
    // Of two that are the same, the one with more lines to explain is held to account.
    const auto rank = [](const View& each) { return std::tuple(each.doubt.empty(), each.inner_lines.size(), &each); };
    return alike(view.bore, other.bore) ? rank(view) < rank(other) : view.bore.empty() && other.doubt.empty();
}

}  // namespace

void drop_lesser_views(const Layout& layout, std::vector<View>& views) {
    std::set<const Figure*> tables;
    for (const View& view : views) {
        if (is_table(layout, view)) tables.insert(view.figure);
    }
    thin_out(views, [&](const View& view, const View& other) {
        return tables.contains(view.figure) && !tables.contains(other.figure) && has_outline(other);
    });
    for (const auto gives_way : {is_end_of, is_no_part_beside, says_less_than}) {
        thin_out(views, [&](const View& view, const View& other) {
            return view.figure != other.figure && gives_way(layout, view, other);
        });
    }
    for (View& view : views) {
        const EndView* const end = layout.as_end_view(*view.figure);
        if (end != nullptr && (end->is_round || !view.guess.is_drawn()))
            view.doubt = tr("it may be an end view, which does not show the part's length");
    }
}

}  // namespace turnery::dxf
