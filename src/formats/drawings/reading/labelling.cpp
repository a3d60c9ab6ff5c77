#include "drawings/reading/labelling.hpp"

#include <algorithm>
#include <set>

#include "drawings/sheet/callouts.hpp"
#include "drawings/view/envelopes.hpp"
#include "part/contour.hpp"
#include "text/text.hpp"

namespace turnery::dxf {
namespace {

constexpr double smallest_threaded_hole = 8;  // mm; no inside tool goes into less
constexpr std::size_t most_seats = 100;

Profile profile_in(const Reading& reading, Surface surface) {
    return profile_of(surface == Surface::bore ? reading.bore : reading.segments, std::nullopt, reading.units,
                      {.surface = surface, .turn_round = true});
}

// A straight segment, which a callout might be for.
struct Seat {
    Surface surface;
    std::size_t number;
    Curve line;
    bool far;  // it is entered from the far end
};

// Its root is drawn on through a chamfer or a run-out.
Bounds bounds_of_thread(const Seat& seat, double pitch) {
    Bounds bounds = widened(seat.line.bounds(), same_surface);
    bounds.low.z -= 2 * pitch;
    bounds.high.z += 2 * pitch;
    if (seat.surface == Surface::bore) bounds.high.x += pitch;
    if (seat.surface == Surface::outside) bounds.low.x -= pitch;
    return bounds;
}

class Labeller {
public:
    Labeller(const View& view, const Chucking& chucking, Reading& reading)
        : view_(view), chucking_(chucking), reading_(reading) {
        for (const Surface surface : {Surface::outside, Surface::bore}) {
            const Profile profile = profile_in(reading, surface);
            for (std::size_t i = 0; i < profile.shapes.size(); ++i) {
                const auto& shape = profile.shapes[i];
                if (shape && shape->is_straight() && shape->start.x > 0)
                    seats_.push_back({surface, i, line(shape->start, shape->end), i >= profile.far_end});
            }
        }
        std::stable_sort(seats_.begin(), seats_.end(),
                         [](const Seat& a, const Seat& b) { return a.line.length() > b.line.length(); });
        seats_.resize(std::min(seats_.size(), most_seats));
    }

    // Returns whether they are on a segment.
    bool add_limits(const Callout& callout) {
        const bool across = callout.direction && std::abs(dot(*callout.direction, view_.axis().along)) < 1e-3;
        if (!callout.limits || !(across || callout.text.starts_with("Ø"))) return false;
        const Tolerance& limits = *callout.limits;
        const std::string fit = limits.fit();
        const Seat* const seat = seat_for(callout, [&](const Seat& each) {
            return each.line.start.x == each.line.end.x && may_be_drawn_as(limits.limits, 2 * each.line.start.x) &&
                   (fit.empty() || (fit != lower_case(fit)) == (each.surface == Surface::bore));
        });
        if (seat == nullptr) return false;
        std::vector<Segment>& segments = segments_of(*seat);
        Segment& segment = segments[seat->number];
        if (!segment.tolerances.empty()) return segment.tolerances[Field::start_diameter].limits == limits.limits;
        // A cone that leads on to it must still meet it.
        if (!segment.start_diameter && seat->number > 0 && segments[seat->number - 1].kind == SegmentKind::cone)
            segments[seat->number - 1].end_diameter = Diameter(limits.limits.middle());
        if (const std::size_t next = seat->number + 1;
            next < segments.size() && segments[next].radius && !segments[next].start_diameter)
            segments[next].start_diameter = Diameter::of_radius(seat->line.end.x);
        segment.start_diameter = Diameter(limits.limits.middle());
        segment.tolerances[Field::start_diameter] = limits;
        notes_.insert(tr("{} has the limits {}", segment_name(seat->surface, seat->number), one_line(limits.text)));
        return true;
    }

    void add_thread(const Callout& callout) {
        const Callout::Thread& thread = *callout.thread;
        const auto suits = [&](const Seat& each) { return takes(each, thread.name); };
        const Seat* seat = seat_for(callout, suits);
        const bool beside =
            holds(widened(view_.figure->bounds, size_of(view_.figure->bounds) / 3), around(callout.place, 0));
        if (seat == nullptr && beside && thread.unmistakable)
            seat = only_seat([&](const Seat& each) { return suits(each) && root_of(each, thread.size); });
        const std::optional<std::string> length = seat != nullptr ? length_text(*seat, thread.size) : std::nullopt;
        if (seat != nullptr && seat->surface == Surface::bore && 2 * seat->line.start.x < smallest_threaded_hole) {
            notes_.insert(tr("{} is too small to be threaded on the lathe; tap it {} by hand",
                             segment_name(seat->surface, seat->number), thread.name));
        } else if (length) {
            Segment& segment = segments_of(*seat)[seat->number];
            segment.thread = thread.name + *length;
            notes_.insert(tr("{} has the thread {}", segment_name(seat->surface, seat->number), segment.thread));
        } else if (beside && thread.unmistakable) {
            unplaced_.insert(thread.name);
        }
        if (seat != nullptr && (length || seat->surface == Surface::bore)) placed_.insert(thread.name);
        if (seat != nullptr && length) threads_.push_back(bounds_of_thread(*seat, thread.size.pitch));
    }

    [[nodiscard]] const std::vector<Bounds>& threads() const { return threads_; }

    void finish() {
        for (const std::string& name : unplaced_) {
            if (placed_.contains(name)) continue;
            notes_.insert(tr(
                "the thread {} was not put on any segment; if it is to be cut, type it in that segment's row", name));
        }
        reading_.notes.insert(reading_.notes.end(), notes_.begin(), notes_.end());
    }

private:
    std::vector<Segment>& segments_of(const Seat& seat) {
        return seat.surface == Surface::bore ? reading_.bore : reading_.segments;
    }

    bool takes(const Seat& seat, const std::string& name) {
        Segment trial = segments_of(seat)[seat.number];
        trial.thread = name;
        const Curve way = seat.far ? seat.line.reversed() : seat.line;
        try {
            thread_on(trial, way.start, way.end, seat.surface, reading_.units);
        } catch (const InputError&) {
            return false;
        }
        return true;
    }

    template <typename Suits>
    const Seat* only_seat(const Suits& suits) const {
        const auto first = std::find_if(seats_.begin(), seats_.end(), suits);
        return first != seats_.end() && std::none_of(first + 1, seats_.end(), suits) ? &*first : nullptr;
    }

    // The nearest that suits it. An arrow may stop at a chamfer, or at a thread's other diameter.
    template <typename Suits>
    const Seat* seat_for(const Callout& callout, const Suits& suits) const {
        const Seat* best = nullptr;
        double nearest = std::numeric_limits<double>::infinity();
        for (const Seat& seat : seats_) {
            for (const Point tip : callout.tips) {
                const double away = distance_to(seat.line, chucking_.of_drawn(tip));
                if (away >= std::min(nearest, 0.5 + seat.line.start.x / 4) || !suits(seat)) continue;
                nearest = away;
                best = &seat;
            }
        }
        return best;
    }

    // How far along the segment the thin line of a thread's root is drawn.
    [[nodiscard]] std::optional<Stretch> root_of(const Seat& seat, const ThreadSize& size) const {
        Bounds root;
        for (const Curve& curve : view_.inner_lines) {
            constexpr double steepest_thread = 0.04;  // a pipe thread rises by 1 in 32
            if (curve.is_arc() || std::abs(curve.heading(0).x) > steepest_thread) continue;
            const Point a = chucking_.of_local(curve.start);
            const Point b = chucking_.of_local(curve.end);
            const double depth = (seat.line.at(seat.line.along(a)).x - a.x) * (seat.surface == Surface::bore ? -1 : 1);
            if (depth < 0.25 * size.pitch || depth > size.pitch ||
                std::min(std::max(a.z, b.z), seat.line.start.z) <
                    std::max(std::min(a.z, b.z), seat.line.end.z) + same_surface)
                continue;
            root.add(a);
            root.add(b);
        }
        return root.empty() ? std::nullopt : std::optional(Stretch{root.low.z, root.high.z});
    }

    // Empty for the whole segment. Nothing for a thread that no tool could enter.
    [[nodiscard]] std::optional<std::string> length_text(const Seat& seat, const ThreadSize& size) const {
        const std::optional<Stretch> root = root_of(seat, size);
        if (!root) return "";
        const double plain_before = seat.line.start.z - root->to;
        const double plain_after = root->from - seat.line.end.z;
        if ((seat.far ? plain_after : plain_before) > size.pitch) return std::nullopt;
        const double plain = seat.far ? plain_before : plain_after;
        return plain < same_surface ? ""
                                    : fmt::format(" L{}mm", decimal(seat.line.start.z - seat.line.end.z - plain, 3));
    }

    const View& view_;
    const Chucking& chucking_;
    Reading& reading_;
    std::vector<Seat> seats_;
    std::vector<Bounds> threads_;
    std::set<std::string> notes_;
    std::set<std::string> placed_;
    std::set<std::string> unplaced_;
};

std::string limits_left(const Sheet& sheet, const std::vector<const Callout*>& callouts) {
    constexpr std::size_t most_quoted = 20;
    std::string list;
    for (std::size_t i = 0; i < std::min(callouts.size(), most_quoted); ++i)
        list += (i == 0 ? "" : ", ") + tr("{} at {}", in_quotes(callouts[i]->text), sheet.where(callouts[i]->place));
    if (callouts.size() > most_quoted) list += tr(", and {} more", callouts.size() - most_quoted);
    return tr("these limits were not taken; type any that matter in the table: {}", list);
}

std::size_t problems_in(const Reading& reading) {
    return profile_in(reading, Surface::outside).problems.size() + profile_in(reading, Surface::bore).problems.size();
}

}  // namespace

std::vector<Bounds> apply_callouts(const Sheet& sheet, const View& view, const Chucking& chucking, Reading& reading) {
    const std::vector<Callout> callouts = callouts_of(sheet);
    if (callouts.empty()) return {};
    Reading labelled = reading;
    Labeller labeller(view, chucking, labelled);
    std::vector<const Callout*> left;
    for (const Callout& callout : callouts) {
        if (callout.thread) labeller.add_thread(callout);
        if (!callout.thread && !labeller.add_limits(callout)) left.push_back(&callout);
    }
    labeller.finish();
    std::vector<Bounds> threads;
    if (problems_in(labelled) <= problems_in(reading)) {
        threads = labeller.threads();
        reading = std::move(labelled);
    } else {
        reading.notes.emplace_back(
            tr("its threads and limits do not agree with what is drawn; type them in the table"));
    }
    if (!left.empty()) reading.notes.emplace_back(limits_left(sheet, left));
    return threads;
}

}  // namespace turnery::dxf
