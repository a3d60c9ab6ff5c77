#include "drawings/reading/marks.hpp"

#include <algorithm>
#include <set>

#include "drawings/reading/account.hpp"
#include "drawings/view/envelopes.hpp"
#include "text/text.hpp"

namespace turnery::dxf {
namespace {

// Sizes or places along one direction, in mm as drawn.
class Measures {
public:
    void add(std::initializer_list<double> values) { values_.insert(values); }

    [[nodiscard]] bool has(double value, double slack) const {
        const auto next = values_.lower_bound(value - slack);
        return next != values_.end() && *next <= value + slack;
    }

    [[nodiscard]] bool has_two_apart(double length, double slack) const {
        return std::any_of(values_.begin(), values_.end(), [&](double each) { return has(each + length, slack); });
    }

private:
    std::set<double> values_;
};

class MarkCheck {
public:
    MarkCheck(const Layout& layout, const Choice& choice, const Chucking& chucking, const Labels& labels,
              Reading& reading)
        : layout_(layout),
          sheet_(layout.sheet),
          choice_(choice),
          view_(choice.view),
          chucking_(chucking),
          labels_(labels),
          reading_(reading),
          gap_(layout.gap) {}

    void run() {
        measure_shape();
        measure_leftovers();
        for (const EndView& end : layout_.end_views) {
            if (shows_the_part(end)) check_end_view(end);
        }
        check_inner_lines();
        for (const Skyline& teeth : view_.unnamed_teeth) {
            std::vector<Curve> drawn = curves_of(teeth);
            for (Curve& curve : drawn) curve = view_.axis().drawn(view_.sides[0] > 0 ? curve : mirrored(curve));
            name(tr("the teeth {}, at {}, may be a thread, but no one standard thread fits them",
                    place_of(extent(teeth), chucking_, reading_.units), sheet_.where(drawn[0].start)),
                 drawn);
        }
        for (const Callout& callout : labels_.left) check_callout(callout);
        for (const Dimension& dimension : sheet_.dimensions) check_dimension(dimension);
        for (const Label& label : sheet_.labels) check_text(label);
        if (named_.size() > most_named)
            reading_.unexplained.push_back(tr("{} more marks are not explained", named_.size() - most_named));
    }

private:
    static constexpr std::size_t most_named = 12;

    void name(const std::string& sentence, const std::vector<Curve>& curves) {
        if (named_.insert(sentence).second && named_.size() <= most_named) reading_.unexplained.push_back(sentence);
        reading_.preview.unexplained.insert(reading_.preview.unexplained.end(), curves.begin(), curves.end());
    }

    void name_text(const std::string& sentence, Point place) {
        const Point radius{size_of(view_.figure->bounds) / 30, 0};
        name(sentence, {arc_turning(place - radius, place + radius, radians(180)),
                        arc_turning(place + radius, place - radius, radians(180))});
    }

    void measure_shape() {
        for (const Skyline* const surface : {&view_.outside, &view_.bore, &view_.outline}) {
            for (const Span& span : *surface) {
                places_.add({span.from, span.to});
                for (const double radius :
                     {span.height(span.from), span.height(span.to), lowest({span}), highest({span})}) {
                    radii_.add({radius});
                    heights_.add({radius, -radius, 0});
                }
                if (span.shape == Span::Shape::line) continue;
                places_.add({span.origin.z});
                other_radii_.add({span.size});
            }
        }
        for (const Bounds& thread : labels_.threads) places_.add({thread.low.z, thread.high.z});
    }

    void measure_leftovers() {
        for (const Leftover& each : view_.leftovers) {
            const Stretch heights = each.heights.value_or(Stretch{});
            const double middle = (heights.from + heights.to) / 2;
            places_.add({each.stretch.from, each.stretch.to, (each.stretch.from + each.stretch.to) / 2});
            heights_.add({heights.from, heights.to, middle, -middle});
            hole_radii_.add({length_of(heights) / 2});
            other_radii_.add({middle});
            if (each.kind == Leftover::Kind::cross_hole) hole_radii_.add({length_of(each.stretch) / 2});
        }
    }

    // A section that is set down elsewhere is known by its size.
    [[nodiscard]] bool shows_the_part(const EndView& end) const {
        if (std::binary_search(view_.figures.begin(), view_.figures.end(), end.figure)) return false;
        const bool in_line = std::abs(view_.axis().local(end.centre).x) <= gap_;
        const auto is_its_flat = [&](const EndView::Flat& flat) { return radii_.has(norm(flat.foot), gap_); };
        const bool its_size =
            radii_.has(end.reach, gap_) || std::any_of(end.flats.begin(), end.flats.end(), is_its_flat);
        return choice_.owns(end.centre) ? in_line || its_size : in_line && its_size;
    }

    [[nodiscard]] bool is_turned_radius(double radius, double slack) const {
        return radii_.has(radius, slack) ||
               std::any_of(labels_.threads.begin(), labels_.threads.end(),
                           [&](const Bounds& thread) { return radius >= thread.low.x && radius <= thread.high.x; });
    }

    // What is not about its centre is milled or drilled, and explains the lines that it makes in the side view.
    void check_end_view(const EndView& end) {
        const Point centre = view_.axis().local(end.centre);
        for (const EndView::Flat& flat : end.flats) {
            if (std::abs(centre.x) > gap_) check_flats(norm(flat.foot), end.centre);
        }
        for (const Curve& mark : end.marks) {
            const Curve curve = view_.axis().local(mark).moved(centre * -1);
            const double off_centre = norm(curve.centre);
            if (end.shows_milling(mark, gap_)) {
                milled_ends_.add(layout_.figures[end.figure].bounds);
                milled_heights_.add({curve.bounds().low.x, curve.bounds().high.x});
                if (!curve.is_arc()) continue;
                // A section shows a hole as if it lay in its plane.
                milled_heights_.add({off_centre - curve.radius(), off_centre + curve.radius()});
                hole_radii_.add({curve.radius()});
                other_radii_.add({off_centre});
            } else if (off_centre > gap_ || !is_turned_radius(curve.radius(), gap_)) {
                name(tr("the circle at {} in an end view, {} across, is not in the part as it was read",
                        sheet_.where(mark.centre), shown_length(2 * curve.radius() * chucking_.factor, reading_.units)),
                     {mark});
            }
        }
    }

    // Flats that are seen edge on look like a cylinder. Only an end view in line shows what they are cut from.
    void check_flats(double height, Point place) {
        if (!choice_.owns(place) || !has_cylinder(view_.outside, height, gap_)) return;
        name_text(tr("the flats at {}, {} across, may have been read as a cylinder; if so, type the diameter over "
                     "their corners in the table",
                     sheet_.where(place), shown_length(2 * height * chucking_.factor, reading_.units)),
                  place);
    }

    [[nodiscard]] bool is_explained(const Curve& curve, const std::array<Measures, 2>& level_lines) const {
        const Bounds signed_bounds = curve.bounds();
        const Bounds folded = line({signed_bounds.low.z, std::abs(signed_bounds.low.x)},
                                   {signed_bounds.high.z, std::abs(signed_bounds.high.x)})
                                  .bounds();
        const bool level = runs_along(curve, {1, 0});
        const double height = folded.high.x;
        if (level && (milled_heights_.has(height, gap_) || milled_heights_.has(-height, gap_))) return true;
        // Flats meet a chamfer in curves.
        if (!milled_ends_.empty() && (curve.is_arc() || is_oblique(curve))) return true;
        const auto in_thread = [&](const Bounds& thread) {
            // Its root goes on through a chamfer or a run-out, and a line across the part marks its end.
            const double run_out = 2 * (thread.high.x - thread.low.x);
            const bool along = folded.low.z > thread.low.z - run_out && folded.high.z < thread.high.z + run_out;
            const bool across = folded.high.z - folded.low.z <= gap_;
            return along && height < thread.high.x + gap_ && (across || folded.low.x > thread.low.x - gap_);
        };
        // What is turned shows on both sides of the axis, so only a leftover that is known to be there explains that.
        const bool on_both_sides = level && level_lines[0].has(height, gap_) && level_lines[1].has(height, gap_);
        const auto in_leftover = [&](const Leftover& each) {
            if (each.kind == Leftover::Kind::teeth || (!each.heights && on_both_sides)) return false;
            const Stretch heights = each.heights.value_or(Stretch{0, height});
            return holds(widened({{each.stretch.from, heights.from}, {each.stretch.to, heights.to}}, gap_), folded);
        };
        return std::any_of(labels_.threads.begin(), labels_.threads.end(), in_thread) ||
               std::any_of(view_.leftovers.begin(), view_.leftovers.end(), in_leftover);
    }

    // Those that overlap along the axis are named together.
    void check_inner_lines() {
        std::array<Measures, 2> level_lines;
        for (const Curve& curve : view_.inner_lines) {
            if (runs_along(curve, {1, 0})) level_lines.at(curve.start.x > 0 ? 0 : 1).add({std::abs(curve.start.x)});
        }
        std::multimap<double, Curve> left;
        for (const Curve& curve : view_.inner_lines) {
            if (!is_explained(curve, level_lines)) left.emplace(curve.bounds().low.z, curve);
        }
        for (auto next = left.begin(); next != left.end();) {
            Stretch run{next->first, next->first};
            std::vector<Curve> drawn;
            for (; next != left.end() && next->first <= run.to + gap_; ++next) {
                run.to = std::max(run.to, next->second.bounds().high.z);
                drawn.push_back(view_.axis().drawn(next->second));
            }
            name(tr("the lines inside the outline {}, at {}, are not in the part as it was read; they may show a hole, "
                    "a groove in a face, or a thread that no note names",
                    place_of(run, chucking_, reading_.units), sheet_.where(middle_of(drawn[0]))),
                 drawn);
        }
    }

    void check_callout(const Callout& callout) {
        const std::string place = sheet_.where(callout.place);
        if (!callout.thread)
            return name_text(
                tr("the limits {} at {} are on no diameter of the part as it was read", in_quotes(callout.text), place),
                callout.place);
        // A tapped hole off the axis is drawn at its major diameter, or at that of its drill.
        const double pitch = callout.thread->size.pitch / chucking_.factor;
        const double major = callout.thread->size.major.value_or(Diameter(0)).radius() / chucking_.factor;
        if (hole_radii_.has(major - pitch / 3, pitch / 3 + gap_)) return;
        name_text(tr("the thread {} at {} is on no segment of the part as it was read", callout.thread->name, place),
                  callout.place);
    }

    // Both are in mm as drawn.
    [[nodiscard]] bool has_size(double size, double slack, bool diameter) const {
        const auto has_radius = [&](double radius, double within) {
            return is_turned_radius(radius, within) || hole_radii_.has(radius, within) ||
                   other_radii_.has(radius, within);
        };
        if (has_radius(size / 2, slack / 2)) return true;
        if (diameter) return false;
        return has_radius(size, slack) || places_.has_two_apart(size, slack) || heights_.has_two_apart(size, slack);
    }

    [[nodiscard]] bool has_size(const StatedSize& size, const std::string& text) const {
        constexpr double most_rounded = 0.1;   // mm; whoever types Ø8 does not mean 8.4
        constexpr double within_limits = 0.3;  // mm; a size with limits may be drawn at their middle
        const double unit = unit_size(Quantity::length, size.units.value_or(sheet_.units.shown));
        const double slack = gives_limits(text) ? within_limits : std::min(size.rounding * unit, most_rounded);
        return has_size(size.value * unit / chucking_.factor, slack / chucking_.factor + same_surface, size.diameter);
    }

    void check_dimension(const Dimension& dimension) {
        const std::optional<StatedSize> size = size_in(dimension.text);
        if (!choice_.owns(dimension.from) || !choice_.owns(dimension.to) || (size && size->thread)) return;
        if (flats_in(dimension.text) && milled_ends_.empty()) check_flats(dimension.drawn() / 2, dimension.from);
        const bool diameter = size && size->diameter;
        const bool on_milling = !diameter && holds(widened(milled_ends_, gap_), around(dimension.from, 0));
        const bool as_drawn = (!size || dimension.automatic) && has_size(dimension.drawn(), gap_, diameter);
        if (on_milling || as_drawn || (size && has_size(*size, dimension.text))) return;
        name(tr("the dimension {} at {} is no size of the part as it was read", in_quotes(dimension.text),
                sheet_.where(dimension.from)),
             {line(dimension.from, dimension.to)});
    }

    // A note's diameters, and a figure by itself, which may be all that is left of an exploded dimension.
    void check_text(const Label& label) {
        constexpr double least_size = 3;  // a smaller figure is as likely an item's number
        if (const auto flats = flats_in(label.text); flats && milled_ends_.empty())
            check_flats(flats->in_mm(sheet_.units.shown) / chucking_.factor / 2, label.place);
        std::vector<StatedSize> sizes = diameters_in(label.text);
        const bool beside =
            holds(widened(view_.figure->bounds, size_of(view_.figure->bounds) / 2), around(label.place, 0));
        if (const auto size = size_in(label.text); beside && size && !size->thread && size->value >= least_size)
            sizes.push_back(*size);
        const bool fits =
            std::all_of(sizes.begin(), sizes.end(), [&](const StatedSize& size) { return has_size(size, label.text); });
        const bool garbled = beside && mentions(label.text, {"\uFFFD"});
        if ((fits && !garbled) || !choice_.owns(label.place)) return;
        const std::string text = in_quotes(label.text);
        name_text(
            garbled ? tr("the note {} at {} has a character that cannot be read", text, sheet_.where(label.place))
                    : tr("the note {} at {} gives no size of the part as it was read", text, sheet_.where(label.place)),
            label.place);
    }

    const Layout& layout_;
    const Sheet& sheet_;
    const Choice& choice_;
    const View& view_;
    const Chucking& chucking_;
    const Labels& labels_;
    Reading& reading_;
    double gap_;
    Measures places_;          // along the axis
    Measures heights_;         // across it, on both sides
    Measures radii_;           // of the turned shape
    Measures hole_radii_;      // of holes that are not turned
    Measures other_radii_;     // of the circles that those lie on, and of the shape's arcs
    Measures milled_heights_;  // at which an end view has what is not turned
    Bounds milled_ends_;       // of those end views
    std::set<std::string> named_;
};

}  // namespace

void name_unexplained(const Layout& layout, const Choice& choice, const Chucking& chucking, const Labels& labels,
                      Reading& reading) {
    MarkCheck(layout, choice, chucking, labels, reading).run();
}

}  // namespace turnery::dxf
