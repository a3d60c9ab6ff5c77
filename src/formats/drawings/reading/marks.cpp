// Holds a reading against every mark on its sheet, and names those that it does not explain.
#include <algorithm>
#include <functional>
#include <set>

#include "drawings/reading/sheet_reading.hpp"
#include "drawings/view/envelopes.hpp"
#include "text/text.hpp"

namespace turnery::dxf {
namespace {

// Sizes or places along one direction, in mm as drawn.
struct Measures : std::set<double> {
    [[nodiscard]] bool has(double value, double slack) const {
        const auto next = lower_bound(value - slack);
        return next != end() && *next <= value + slack;
    }
    [[nodiscard]] bool has_two_apart(double length, double slack) const {
        return std::any_of(begin(), end(), [&](double each) { return has(each + length, slack); });
    }
};

class MarkCheck {
public:
    explicit MarkCheck(SheetReading& reading) : reading_(reading) {}

    void run() {
        for (const Skyline* const surface : {&view_.outside, &view_.bore, &view_.outline}) {
            for (const Span& span : *surface) measure(span);
        }
        for (const Bounds& thread : reading_.threads) places_.insert({thread.low.z, thread.high.z});
        for (const Leftover& leftover : view_.leftovers) measure(leftover);
        for (const EndView& end : reading_.layout.end_views) check(end);
        check_inner_lines();
        for (const Skyline& teeth : view_.unnamed_teeth) check_teeth(teeth);
        for (const Callout& callout : reading_.left) check(callout);
        for (const Dimension& dimension : sheet_.dimensions) check(dimension);
        for (const Label& label : sheet_.labels) check(label);
        if (named_.size() > most_named)
            reading_.result.unexplained.push_back(tr("{} more marks are not explained", named_.size() - most_named));
    }

private:
    static constexpr std::size_t most_named = 12;

    // One that has no curves of its own gets a ring.
    void name(const std::string& mark, Point place, std::vector<Curve> curves = {}, const std::string& hint = "") {
        const std::string text = tr("the reading does not explain {}, at {}{}", mark, sheet_.where(place), hint);
        if (named_.insert(text).second && named_.size() <= most_named) reading_.result.unexplained.push_back(text);
        const Point radius{size_of(view_.cluster->bounds) / 30, 0};
        const Curve half_ring = arc_turning(place - radius, place + radius, radians(180));
        if (curves.empty()) curves = {half_ring, arc_turning(half_ring.end, half_ring.start, radians(180))};
        for (const Curve& curve : curves) reading_.result.preview.unexplained.push_back(curve);
    }

    void measure(const Span& span) {
        places_.insert({span.from, span.to});
        for (const double radius : {span.height(span.from), span.height(span.to), lowest({span}), highest({span})}) {
            radii_.insert(radius);
            heights_.insert({radius, -radius});
        }
        if (span.shape == Span::Shape::line) return;
        places_.insert(span.origin.z);
        other_radii_.insert(span.size);
    }

    void measure(const Leftover& leftover) {
        const Stretch along = leftover.stretch;
        const Stretch across = leftover.heights.value_or(Stretch{});
        const double middle = (along.from + along.to) / 2;
        places_.insert({along.from, along.to, middle});
        heights_.insert({across.from, across.to, std::max(height_at(view_.outside, middle) - leftover.size, 0.0)});
        hole_radii_.insert(length_of(leftover.kind == Leftover::Kind::cross_hole ? along : across) / 2);
        other_radii_.insert((across.from + across.to) / 2);
    }

    [[nodiscard]] bool is_turned_radius(double radius, double slack) const {
        const auto is_in = [&](const Bounds& thread) { return radius >= thread.low.x && radius <= thread.high.x; };
        return radii_.has(radius, slack) || std::any_of(reading_.threads.begin(), reading_.threads.end(), is_in);
    }

    // What is not about its centre is milled or drilled, and explains the lines that it makes in the side view.
    void check(const EndView& end) {
        const Point centre = view_.axis().local(end.centre);
        const bool in_line = std::abs(centre.x) <= gap_;
        const bool its_size = radii_.has(end.reach, gap_);  // as a section that is set down elsewhere is
        if (std::binary_search(view_.clusters.begin(), view_.clusters.end(), end.cluster)) return;
        for (const EndView::Flat& flat : end.flats) {
            if (!in_line) check_flats(norm(flat.foot), end.centre);
            if (in_line && has_cylinder(view_.outside, flat.corners, gap_)) has_flats_ = true;
        }
        if (!(reading_.owns(end.centre) ? in_line || its_size : in_line && its_size)) return;
        for (const Curve& mark : end.marks) {
            const Curve curve = view_.axis().local(mark).moved(centre * -1);
            const double off_centre = norm(curve.centre);
            const bool in_core = std::max(norm(curve.start), norm(curve.end)) < lowest(view_.outside) - gap_;
            if (!curve.is_arc() && in_core && view_.bore.empty()) {
                name(tr("lines in the middle of an end view"), end.centre, {mark}, tr("; they may show a socket"));
            } else if (end.shows_milling(mark, gap_)) {
                milled_ends_.add(reading_.layout.clusters[end.cluster].bounds);
                milled_heights_.insert({std::abs(curve.bounds().low.x), std::abs(curve.bounds().high.x)});
                if (!curve.is_arc()) continue;
                // A section shows a hole as if it lay in its plane.
                milled_heights_.insert({off_centre - curve.radius(), off_centre + curve.radius()});
                hole_radii_.insert(curve.radius());
                other_radii_.insert(off_centre);
            } else if (off_centre > gap_ || !is_turned_radius(curve.radius(), gap_)) {
                name(tr("a circle of {} in an end view", reading_.true_size(2 * curve.radius())), mark.centre, {mark});
            }
        }
    }

    // Flats that are seen edge on look like a cylinder. Only an end view in line shows what they are cut from.
    void check_flats(double height, Point place) {
        if (!reading_.owns(place) || !has_cylinder(view_.outside, height, gap_)) return;
        name(tr("flats of {}", reading_.true_size(2 * height)), place, {},
             tr("; if they were read as a cylinder, type the diameter over their corners in the table"));
    }

    [[nodiscard]] bool is_explained(const Curve& curve, const Measures& level_lines) const {
        const Bounds folded = (middle_of(curve).x > 0 ? curve : mirrored(curve)).bounds();
        const bool level = runs_along(curve, {1, 0});
        const double height = folded.high.x;
        const bool across = folded.high.z - folded.low.z <= gap_;
        // Flats meet a chamfer in curves.
        if (level ? milled_heights_.has(height, gap_) : !across && has_flats_) return true;
        const auto in_thread = [&](const Bounds& thread) {
            // Its root goes on through a chamfer or a run-out, and a line across the part marks its end.
            const double run_out = 2 * (thread.high.x - thread.low.x);
            const Point low{thread.low.z - run_out, across ? 0 : thread.low.x};
            return holds(widened({low, thread.high + Point{run_out, 0}}, gap_), folded);
        };
        // What is turned shows on both sides of the axis, so only a leftover that is known to be there explains that.
        const bool on_both_sides = level && level_lines.has(-curve.start.x, gap_);
        const auto in_leftover = [&](const Leftover& each) {
            if (each.kind == Leftover::Kind::teeth || (!each.heights && on_both_sides)) return false;
            const Stretch heights = each.heights.value_or(Stretch{0, height});
            const Bounds zone = widened({{each.stretch.from, heights.from}, {each.stretch.to, heights.to}}, gap_);
            return holds(zone, folded) || (curve.is_arc() && distance(curve.centre, middle_of(zone)) < gap_);
        };
        return std::any_of(reading_.threads.begin(), reading_.threads.end(), in_thread) ||
               std::any_of(view_.leftovers.begin(), view_.leftovers.end(), in_leftover);
    }

    // Those that overlap along the axis are named together.
    void check_inner_lines() {
        Measures level_lines;
        for (const Curve& curve : view_.inner_lines) {
            if (runs_along(curve, {1, 0})) level_lines.insert(curve.start.x);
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
            name(tr("the lines inside the outline {}", reading_.place_of(run)), middle_of(drawn[0]), drawn,
                 tr("; they may show a hole, a groove in a face, or a thread that no note names"));
        }
    }

    void check_teeth(const Skyline& teeth) {
        std::vector<Curve> drawn = curves_of(teeth);
        for (Curve& curve : drawn) curve = view_.axis().drawn(view_.sides[0] > 0 ? curve : mirrored(curve));
        name(tr("the teeth {}", reading_.place_of(extent(teeth))), drawn[0].start, drawn,
             tr("; they were read as ring grooves, but may be a thread"));
    }

    void check(const Callout& callout) {
        if (!callout.thread) return name(tr("the limits {}", in_quotes(callout.text)), callout.place);
        // A tapped hole off the axis is drawn at its major diameter, or at that of its drill.
        const double depth = 2 * callout.thread->size.pitch / 3 / factor_;
        const double major = callout.thread->size.major.value_or(Diameter(0)).radius() / factor_;
        if (hole_radii_.has(major - depth / 2, depth / 2 + gap_)) return;
        name(tr("the thread {}", callout.thread->name), callout.place, {}, tr("; it is on no segment"));
    }

    [[nodiscard]] bool has_size(double drawn, double slack, bool diameter) const {
        const auto has_radius = [&](double size, double within) {
            return is_turned_radius(size, within) || hole_radii_.has(size, within) || other_radii_.has(size, within);
        };
        const bool is_length = places_.has_two_apart(drawn, slack) || heights_.has_two_apart(drawn, slack);
        return has_radius(drawn / 2, slack / 2) || (!diameter && (is_length || has_radius(drawn, slack)));
    }

    [[nodiscard]] bool has_size(const StatedSize& size, const std::string& text) const {
        constexpr double most_rounded = 0.1;   // mm; whoever types Ø8 does not mean 8.4
        constexpr double within_limits = 0.3;  // mm; a size with limits may be drawn at their middle
        const double mm = size.in_mm(sheet_.units.shown);
        const double rounding = std::min(size.rounding * mm / size.value, most_rounded);
        const double slack = gives_limits(text) ? within_limits : rounding;
        return has_size(mm / factor_, slack / factor_ + same_surface, size.diameter);
    }

    void check(const Dimension& dimension) {
        const std::optional<StatedSize> size = size_in(dimension.text);
        if (!reading_.owns(dimension.from) || !reading_.owns(dimension.to) || (size && size->thread)) return;
        if (flats_in(dimension.text) && milled_ends_.empty()) check_flats(dimension.drawn() / 2, dimension.from);
        const bool diameter = size && size->diameter;
        const bool on_milling = !diameter && holds(widened(milled_ends_, gap_), around(dimension.from, 0));
        const bool as_drawn = (!size || dimension.automatic) && has_size(dimension.drawn(), gap_, diameter);
        if (on_milling || as_drawn || (size && has_size(*size, dimension.text))) return;
        name(tr("the dimension {}", in_quotes(dimension.text)), dimension.from, {line(dimension.from, dimension.to)});
    }

    // A note's diameters, and a figure by itself, which may be all that is left of an exploded dimension.
    void check(const Label& label) {
        constexpr double least_size = 3;  // a smaller figure is as likely an item's number
        if (const auto flats = flats_in(label.text); flats && milled_ends_.empty())
            check_flats(flats->in_mm(sheet_.units.shown) / factor_ / 2, label.place);
        const Bounds& part = view_.cluster->bounds;
        const bool beside = holds(widened(part, size_of(part) / 2), around(label.place, 0));
        std::vector<StatedSize> sizes = diameters_in(label.text);
        const StatedSize figure = size_in(label.text).value_or(StatedSize{});
        if (beside && !has_dimensions_ && !figure.thread && figure.value >= least_size) sizes.push_back(figure);
        const std::string lower = lower_case(label.text);
        const bool of_stock =
            !beside || mentions(lower, {"stock", "bar", "rod", "blank", "billet", "matl", "material"});
        std::erase_if(sizes, [&](const StatedSize& size) {
            const bool over_all = size.in_mm(sheet_.units.shown) > 2 * highest(view_.outside) * factor_;
            return (of_stock && over_all) || has_size(size, label.text);
        });
        // A thread whose name is not understood, a knurl, or a character that cannot be read.
        const auto is_it = [&](const Callout& callout) { return callout.thread && callout.place == label.place; };
        const bool unread = beside &&
                            mentions(lower, {"thread", "gewinde", "thd", "tpi", "knurl", "rändel", "\uFFFD"}) &&
                            std::none_of(reading_.callouts.begin(), reading_.callouts.end(), is_it);
        if ((unread || !sizes.empty()) && reading_.owns(label.place))
            name(tr("the note {}", in_quotes(label.text)), label.place);
    }

    SheetReading& reading_;
    const Sheet& sheet_ = reading_.layout.sheet;
    const View& view_ = reading_.view;
    double gap_ = reading_.layout.gap;
    double factor_ = reading_.chucking.factor;
    bool has_dimensions_ =
        std::any_of(sheet_.dimensions.begin(), sheet_.dimensions.end(), std::mem_fn(&Dimension::automatic));
    Measures places_;          // along the axis
    Measures heights_;         // across it, on both sides
    Measures radii_;           // of the turned shape
    Measures hole_radii_;      // of holes that are not turned
    Measures other_radii_;     // of the circles that those lie on, and of the shape's arcs
    Measures milled_heights_;  // at which an end view has what is not turned
    Bounds milled_ends_;       // of those end views
    bool has_flats_ = false;   // on its outside
    std::set<std::string> named_;
};

}  // namespace

bool SheetReading::owns(Point place) const {
    const auto away = [&](const Bounds& box) {
        return distance(place,
                        {std::clamp(place.z, box.low.z, box.high.z), std::clamp(place.x, box.low.x, box.high.x)});
    };
    return std::none_of(other_parts.begin(), other_parts.end(), [&](const Bounds& other) {
        return away(other) < std::min(away(view.cluster->bounds), size_of(other));
    });
}

void name_unexplained(SheetReading& reading) { MarkCheck(reading).run(); }

}  // namespace turnery::dxf
