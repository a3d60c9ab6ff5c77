#include "drawings/view/views.hpp"

#include <algorithm>

#include "drawings/limits.hpp"
#include "drawings/view/envelopes.hpp"
#include "drawings/view/lesser_views.hpp"
#include "text/text.hpp"

namespace turnery::dxf {
namespace {

// Of two readings of one figure whose axes cross, and tie.
bool is_less_likely(const View& view, const View& crosswise) {
    const bool shows_bore = !crosswise.bore.empty() && crosswise.bore_source <= BoreSource::dashed_lines;
    if (shows_bore && crosswise.inner_lines.empty() && !view.inner_lines.empty()) return true;
    // A wide figure lies level by habit, unless the sheet's Y axis or a bore speaks against that.
    const bool by_y_axis = view.guess.is_by_origin() && view.guess.rank >= AxisGuess::Rank::fair;
    const bool has_own_bore = !view.bore.empty() && view.sides.size() == 2 && view.inner_lines.empty();
    const bool spoken_for = by_y_axis || has_own_bore || view.guess.rank > crosswise.guess.rank;
    return view.axis().is_upright() && is_wide(view.figure->bounds) && !spoken_for;
}

// A part that is drawn through another has lines under the other's outline, and also stands out of it.
void doubt_layers(const Sheet& sheet, double gap, View& view) {
    constexpr std::size_t most_layers = 12;
    std::map<std::string_view, std::vector<Curve>> layers;
    const Bounds within = widened(view.figure->bounds, gap);
    for (const Stroke& stroke : sheet.strokes) {
        if (stroke.style == Style::visible && holds(within, around(stroke.curve.start, 0)) &&
            holds(within, stroke.curve.bounds()))
            layers[stroke.layer].push_back(stroke.curve);
    }
    if (layers.size() < 2 || layers.size() > most_layers || view.sides.size() < 2) return;
    std::map<std::string_view, Skyline> tops;
    for (const auto& [name, curves] : layers) tops[name] = top_of(view.axis().pieces(curves), gap);
    for (const auto& [inner, inner_top] : tops) {
        const bool stands_out = length_of(inner_top) > length_of(well_below(inner_top, view.outside)) + gap;
        for (const auto& [outer, outer_top] : tops) {
            if (!stands_out || lowest(inner_top) < 0 || well_below(inner_top, outer_top).empty()) continue;
            view.doubt = tr("it may be two parts, on the layers {} and {}", in_quotes(outer), in_quotes(inner));
            view.on_two_layers = true;
        }
    }
}

// Tries each figure as the part, the largest first. What lies in a part is not tried again.
class Search {
public:
    Search(const Layout& layout, const ReadingOptions& options)
        : layout_(layout), options_(options), claimed_(layout.figures.size()) {}

    Views all() {
        std::vector<std::pair<std::size_t, std::vector<AxisGuess>>> later;
        for (std::size_t i = 0, tried = 0; i < layout_.figures.size() && tried < limits::views; ++i) {
            const Figure& figure = layout_.figures[i];
            if (claimed_[i] || figure.form == Figure::Form::spurs) continue;
            ++tried;
            const std::vector<AxisGuess> guesses = likeliest_axes(layout_, figure, options_);
            if (is_frame(figure, guesses)) {
                found_.boxes.push_back(figure.bounds);
            } else if (!guesses.empty() && guesses[0].is_by_place_alone()) {
                later.emplace_back(i, guesses);  // or it would claim all that lies between it and the origin
            } else if (!guesses.empty()) {
                read(i, guesses);
            }
        }
        for (const auto& [figure, guesses] : later) {
            if (!claimed_[figure]) read(figure, guesses);
        }
        return found_;
    }

private:
    // A plain bar is a box too, with a centre line, and nothing in it that is nearly as wide.
    [[nodiscard]] bool is_frame(const Figure& figure, const std::vector<AxisGuess>& guesses) const {
        if (!layout_.is_box(figure)) return false;
        const bool lined = !guesses.empty() && guesses[0].is_drawn();
        const auto width = [&](const Figure& each) {
            const Bounds bounds = bounds_of(guesses[0].axis.pieces(each.curves));
            return bounds.high.x - bounds.low.x;
        };
        const std::vector<std::size_t> met = layout_.figure_index.meeting(figure.bounds);
        return std::any_of(met.begin(), met.end(), [&](std::size_t i) {
            const Figure& inner = layout_.figures[i];
            return layout_.could_be_part_in(inner, figure) && (!lined || width(inner) > 0.6 * width(figure));
        });
    }

    void read(std::size_t number, const std::vector<AxisGuess>& guesses) {
        constexpr std::size_t most_axes = 6;
        const Figure& figure = layout_.figures[number];
        std::vector<View> views;
        for (std::size_t i = 0; i < std::min(guesses.size(), most_axes); ++i) {
            for (View& view : readings_of(layout_, figure, guesses[i])) views.push_back(std::move(view));
        }
        thin_out(views, [](const View& view, const View& other) {
            return view.axis().along != other.axis().along && is_less_likely(view, other);
        });
        // An outline that cannot be turned about a likely axis is not therefore meant about another.
        thin_out(views, [](const View& view, const View& other) {
            return !view.fault.empty() && other.fault.empty() && view.guess.rank < AxisGuess::Rank::fair;
        });
        const bool well_founded = views[0].fault.empty() && views[0].guess.rank >= AxisGuess::Rank::fair;
        const bool surely_a_part = well_founded && !views[0].guess.is_by_origin() && !layout_.is_box(figure);
        for (const std::size_t i : views[0].figures) {
            const Figure& inner = layout_.figures[i];
            // A part in a frame of some odd shape keeps its own chance.
            const bool is_detail = surely_a_part && size_of(inner.bounds) < 0.7 * size_of(figure.bounds);
            if (is_detail || !layout_.could_be_part_in(inner, figure)) claimed_[i] = true;
        }
        found_.plausible.insert(found_.plausible.end(), views.begin(), views.end());
    }

    const Layout& layout_;
    const ReadingOptions& options_;
    std::vector<bool> claimed_;
    Views found_;
};

}  // namespace

bool Choice::owns(Point place) const {
    const auto away = [&](const Bounds& box) {
        return distance(place,
                        {std::clamp(place.z, box.low.z, box.high.z), std::clamp(place.x, box.low.x, box.high.x)});
    };
    return std::none_of(others.begin(), others.end(), [&](const Bounds& other) {
        return away(other) < std::min(away(view.figure->bounds), size_of(other));
    });
}

Views views_of(const Layout& layout, const ReadingOptions& options) {
    Views found = Search(layout, options).all();
    std::vector<View>& views = found.plausible;
    if (views.empty()) {
        throw ReadingError(
            offering("no outline is symmetric or has a centre line; draw one, or say where the axis is with {} and "
                     "which way it runs with {}",
                     option::axis_at, option::free_end));
    }
    drop_lesser_views(layout, views);
    for (View& view : views) {
        if (view.fault.empty()) doubt_layers(layout.sheet, layout.gap, view);
    }
    std::stable_sort(views.begin(), views.end(), [](const View& a, const View& b) {
        const auto place = [](const View& view) {
            return std::pair(-std::lround(middle_of(view.figure->bounds).x), view.figure->bounds.low.z);
        };
        return place(a) < place(b);
    });
    return found;
}

}  // namespace turnery::dxf
