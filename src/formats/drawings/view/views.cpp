#include "drawings/view/views.hpp"

#include <algorithm>

#include "drawings/limits.hpp"
#include "drawings/view/envelopes.hpp"
#include "drawings/view/lesser_views.hpp"

namespace turnery::dxf {
namespace {

bool passes_over_lines(const View& view) { return !view.unexplained.empty(); }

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
            const std::vector<AxisGuess> guesses = guess_axes(layout_, figure, options_);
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
        constexpr std::size_t most_rivals = 4;
        const Figure& figure = layout_.figures[number];
        std::vector<View> views;
        for (std::size_t i = 0; i < std::min(guesses.size(), most_rivals); ++i) {
            if (guesses[i].weight < guesses[0].weight - clear_lead) break;
            for (View& view : readings_of(layout_, figure, guesses[i])) views.push_back(std::move(view));
        }
        // Of two readings that both fail, the longer is the likelier, and so its fault is the one to mend.
        const View first = *std::max_element(views.begin(), views.end(), [](const View& a, const View& b) {
            return length_of(a.outside) < length_of(b.outside);
        });
        std::erase_if(views, [](const View& view) { return !view.fault.empty(); });
        if (views.empty()) views = {first};
        if (!views[0].guess.is_drawn()) try_crosswise(figure, guesses, views);
        const bool surely_a_part = views[0].fault.empty() && views[0].guess.is_weighty() && !layout_.is_box(figure);
        for (const std::size_t i : views[0].figures) {
            const Figure& inner = layout_.figures[i];
            // A part in a frame of some odd shape keeps its own chance.
            claimed_[i] = claimed_[i] || !layout_.could_be_part_in(inner, figure) ||
                          (surely_a_part && size_of(inner.bounds) < 0.7 * size_of(figure.bounds));
        }
        found_.plausible.insert(found_.plausible.end(), views.begin(), views.end());
    }

    // With no axis drawn, it is partly habit that tells which way a part lies. That counts for little if the other way
    // accounts for the lines inside, or if the part would be short for its diameter.
    void try_crosswise(const Figure& figure, const std::vector<AxisGuess>& guesses, std::vector<View>& views) const {
        constexpr double reach_of_habit = 2.6;
        const View best = views[0];
        const auto crosswise = std::find_if(guesses.begin(), guesses.end(), [&](const AxisGuess& guess) {
            return guess.axis.along != best.axis().along;
        });
        if (crosswise == guesses.end() || crosswise->doubtful ||
            crosswise->weight < guesses[0].weight - reach_of_habit ||
            std::any_of(views.begin(), views.end(),
                        [&](const View& view) { return view.axis().along != best.axis().along; }))
            return;
        const View rival = readings_of(layout_, figure, *crosswise).front();
        if (!rival.fault.empty()) return;
        const bool bored = !rival.bore.empty() && !passes_over_lines(rival);
        const bool explains_lines = bored && passes_over_lines(best);
        // Dashes square to the axis would be a cross hole, if the part is wide enough for one.
        const bool explains_dashes = bored && best.bore.empty() && rival.bore_source == BoreSource::dashed_lines;
        if (best.fault.empty() && ((explains_lines && rival.bore_source != BoreSource::plain_lines) ||
                                   (explains_dashes && highest(rival.bore) >= highest(best.outside))))
            views.clear();
        if (!best.fault.empty() || explains_lines || explains_dashes || is_as_likely(rival, best))
            views.push_back(rival);
    }

    // A solid half outline that lies on the X axis is too usual to be doubted for its proportions.
    [[nodiscard]] bool is_as_likely(const View& rival, const View& best) const {
        using enum AxisGuess::Ground;
        if (length_of(best.outside) > 2 * highest(best.outside) || rival.guess.ground == edge ||
            (!best.bore.empty() && passes_over_lines(rival)))
            return false;
        if (best.guess.ground == symmetry) return rival.guess.ground == symmetry || layout_.is_box(*best.figure);
        return best.axis().is_upright() || (best.guess.ground == origin && !best.bore.empty());
    }

    const Layout& layout_;
    const ReadingOptions& options_;
    std::vector<bool> claimed_;
    Views found_;
};

}  // namespace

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
    std::stable_sort(views.begin(), views.end(), [](const View& a, const View& b) {
        const auto place = [](const View& view) {
            return std::pair(-std::lround(middle_of(view.figure->bounds).x), view.figure->bounds.low.z);
        };
        return place(a) < place(b);
    });
    return found;
}

}  // namespace turnery::dxf
