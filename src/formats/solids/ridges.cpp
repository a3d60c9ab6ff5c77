#include "solids/ridges.hpp"

#include <complex>

#include "solids/mend.hpp"
#include "solids/meridians.hpp"

namespace turnery::solids {
namespace {

constexpr int lengthwise_cuts = 16;
constexpr std::size_t fewest_cuts = 6;      // flats and slots may take the thread off the others
constexpr double shallowest_groove = 0.04;  // mm: the finest thread, of pitch 0.1, is 0.06 deep
constexpr double most_pitches_a_depth = 8;  // grooves that are further apart have nothing to do with each other
constexpr double unlike_grooves = 0.15;     // of a depth or a width
constexpr double unlike_pitches = 0.04;     // of a pitch
constexpr int most_helix_starts = 8;        // with more it is a knurl or a gear

// Each is the golden angle on from the last. At even angles, a knurl could pass for a thread of a few starts.
double azimuth_of_cut(int cut) { return std::remainder(0.0031 + cut * full_turn * (2 - std::numbers::phi), full_turn); }

// A point is placed by its share of its edge's turn, and not on the chord. So a coarse mesh gives the true flanks.
std::array<std::vector<Span>, lengthwise_cuts> cut_lengthwise(const Spun& spun) {
    std::array<double, lengthwise_cuts> azimuths{};
    for (int cut = 0; cut < lengthwise_cuts; ++cut) azimuths[cut] = azimuth_of_cut(cut);
    std::array<std::vector<Span>, lengthwise_cuts> cuts;
    for (std::size_t i = 0; i < spun.facets.size(); ++i) {
        if (spun.facets[i] == Facet::square) continue;
        const Triangle& corners = spun.body->triangles[i];
        const std::array turns = {0.0, spun.turn(corners[0], corners[1]), spun.turn(corners[0], corners[2])};
        const auto [least, most] = std::minmax({turns[0], turns[1], turns[2]});
        for (int cut = 0; cut < lengthwise_cuts; ++cut) {
            const double at = angle_from(spun.azimuths[corners[0]], azimuths[cut]);
            if (at <= least || at > most) continue;
            std::vector<Point> ends;
            for (std::size_t from = 0; from < 3; ++from) {
                const std::size_t to = (from + 1) % 3;
                if ((turns[from] < at) == (turns[to] < at)) continue;
                const Point start = spun.place(corners[from]);
                ends.push_back(start +
                               (spun.place(corners[to]) - start) * ((at - turns[from]) / (turns[to] - turns[from])));
            }
            add_line(cuts[cut], ends.front(), ends.back());
        }
    }
    return cuts;
}

// Heights are radii or, in a bore, their negatives. So a crest is always the higher.
struct CutGroove {
    double middle = 0;  // its Z
    double width = 0;   // at half its depth
    double top = 0;
    double bottom = 0;
    std::array<double, 2> flanks{};  // degrees from square

    [[nodiscard]] double depth() const { return top - bottom; }
};

// `points` run from one crest, through the groove's lowest point at `lowest`, to the next.
CutGroove groove_along(std::span<const Point> points, std::size_t lowest) {
    CutGroove groove{.top = std::min(points.front().x, points.back().x), .bottom = points[lowest].x};
    const auto crossing = [&](std::size_t flank, double share) {
        const double height = std::lerp(groove.bottom, groove.top, share);
        const auto next = [&](std::size_t i) { return flank == 0 ? i - 1 : i + 1; };
        std::size_t i = lowest;
        while (points[next(i)].x < height) i = next(i);
        return std::lerp(points[i].z, points[next(i)].z, (height - points[i].x) / (points[next(i)].x - points[i].x));
    };
    groove.middle = (crossing(0, 0.5) + crossing(1, 0.5)) / 2;
    groove.width = crossing(1, 0.5) - crossing(0, 0.5);
    // Clear of a rounded crest or root.
    for (const std::size_t flank : {0, 1})
        groove.flanks[flank] =
            std::atan2(std::abs(crossing(flank, 0.7) - crossing(flank, 0.3)), 0.4 * groove.depth()) / radians(1);
    return groove;
}

std::vector<CutGroove> grooves_in(const Skyline& profile, double least_width) {
    const double least_depth = std::max(shallowest_groove, 2 * least_width);
    std::vector<Point> points;
    for (const Span& span : profile) {
        // The far side of a wall shows through the cracks that rounding leaves between facets.
        if (span.to - span.from >= least_width) points.insert(points.end(), {span.at(span.from), span.at(span.to)});
    }
    std::vector<std::size_t> turns;  // a crest, a root, a crest and so on
    std::size_t furthest = 0;
    for (std::size_t i = 1; i < points.size(); ++i) {
        const double gain = (points[i].x - points[furthest].x) * (turns.size() % 2 == 0 ? 1 : -1);
        if (gain < -least_depth) turns.push_back(furthest);
        if (gain < -least_depth || gain > 0) furthest = i;
    }
    turns.push_back(furthest);
    std::vector<CutGroove> grooves;
    for (std::size_t i = 2; i < turns.size(); i += 2) {
        grooves.push_back(groove_along(std::span(points).subspan(turns[i - 2], turns[i] - turns[i - 2] + 1),
                                       turns[i - 1] - turns[i - 2]));
    }
    return grooves;
}

// Like grooves, evenly spaced, in one cut.
struct GrooveRun {
    double azimuth = 0;
    std::vector<CutGroove> grooves;

    [[nodiscard]] double length() const { return grooves.back().middle - grooves.front().middle; }
    [[nodiscard]] double gaps() const { return static_cast<double>(grooves.size() - 1); }
    [[nodiscard]] double pitch() const { return length() / gaps(); }
    [[nodiscard]] const CutGroove& central() const { return grooves[grooves.size() / 2]; }

    [[nodiscard]] bool goes_on_to(const CutGroove& next) const {
        const CutGroove& last = grooves.back();
        const double gap = next.middle - last.middle;
        const double slack = unlike_grooves * last.depth();
        const bool alike = std::abs(next.depth() - last.depth()) < slack &&
                           std::abs(next.width - last.width) < unlike_grooves * last.width;
        const bool in_line = std::abs(next.bottom - last.bottom) < slack + gap / 16;
        const bool in_step = grooves.size() == 1 || std::abs(gap - pitch()) < unlike_pitches * gap;
        return alike && in_line && in_step && gap < most_pitches_a_depth * last.depth();
    }
};

void add_runs(std::vector<GrooveRun>& runs, double azimuth, const std::vector<CutGroove>& grooves) {
    for (std::size_t next = 0; next < grooves.size();) {
        GrooveRun run{azimuth, {grooves[next++]}};
        while (next < grooves.size() && run.goes_on_to(grooves[next])) run.grooves.push_back(grooves[next++]);
        if (run.grooves.size() == 1) continue;
        // A pair may be a relief groove and the first of a thread's own.
        if (run.grooves.size() == 2) --next;
        runs.push_back(std::move(run));
    }
}

// Takes out of `runs` the longest, and those that are the same row seen in other cuts.
std::vector<GrooveRun> take_a_row(std::vector<GrooveRun>& runs) {
    const GrooveRun longest =
        *std::max_element(runs.begin(), runs.end(), [](auto& a, auto& b) { return a.gaps() < b.gaps(); });
    const auto is_elsewhere = [&](const GrooveRun& run) {
        return run.grooves.front().middle > longest.grooves.back().middle + longest.pitch() / 2 ||
               run.grooves.back().middle < longest.grooves.front().middle - longest.pitch() / 2;
    };
    const auto others = std::stable_partition(runs.begin(), runs.end(), is_elsewhere);
    std::vector<GrooveRun> row;
    std::copy_if(others, runs.end(), std::back_inserter(row), [&](const GrooveRun& run) {
        return std::abs(run.pitch() - longest.pitch()) < unlike_pitches * longest.pitch();
    });
    runs.erase(others, runs.end());
    return row;
}

// How many pitches the grooves move along in a turn. Nothing if they follow no one helix.
std::optional<int> starts_of(const std::vector<GrooveRun>& row, double pitch) {
    constexpr double in_phase = 0.95;
    for (int starts = -most_helix_starts; starts <= most_helix_starts; ++starts) {
        std::complex<double> sum;
        for (const GrooveRun& run : row)
            sum += std::polar(1.0, full_turn * run.central().middle / pitch - starts * run.azimuth);
        if (std::abs(sum) > in_phase * static_cast<double>(row.size())) return starts;
    }
    return std::nullopt;
}

// Of what `measure` gives for each groove. Those that a chamfer or a flat has cut into are outvoted.
template <typename Measure>
double median_over(const std::vector<GrooveRun>& row, const Measure& measure) {
    std::vector<double> values;
    for (const GrooveRun& run : row) {
        for (const CutGroove& groove : run.grooves) values.push_back(measure(run, groove));
    }
    const auto middle = values.begin() + std::ssize(values) / 2;
    std::nth_element(values.begin(), middle, values.end());
    return *middle;
}

std::optional<Ridges> measured_row(const std::vector<GrooveRun>& row, bool inside) {
    if (row.size() < fewest_cuts) return std::nullopt;
    Ridges ridges{.inside = inside, .stretch = {Box::far, -Box::far}};
    ridges.pitch = median_over(row, [](const GrooveRun& run, auto&) { return run.pitch(); });
    const std::optional<int> starts = starts_of(row, ridges.pitch);
    if (!starts) return std::nullopt;
    ridges.starts = *starts;
    for (const GrooveRun& run : row) {
        ridges.stretch = {std::min(ridges.stretch.from, run.grooves.front().middle - ridges.pitch / 2),
                          std::max(ridges.stretch.to, run.grooves.back().middle + ridges.pitch / 2)};
    }
    const double side = inside ? -1 : 1;
    ridges.slope = side * median_over(row, [](const GrooveRun& run, auto&) {
                       return (run.grooves.back().bottom - run.grooves.front().bottom) / run.length();
                   });
    // On a taper, a groove's top is the crest on its lower side.
    const double to_middle = std::abs(ridges.slope) * ridges.pitch / 2;
    ridges.crest = median_over(row, [&](auto&, const CutGroove& groove) {
        return side * (groove.top + to_middle) - ridges.rise_at(groove.middle);
    });
    ridges.root = median_over(
        row, [&](auto&, const CutGroove& groove) { return side * groove.bottom - ridges.rise_at(groove.middle); });
    const double first = median_over(row, [](auto&, const CutGroove& groove) { return groove.flanks[0]; });
    const double second = median_over(row, [](auto&, const CutGroove& groove) { return groove.flanks[1]; });
    constexpr double unlike_flanks = 10;   // degrees
    constexpr double unlike_widths = 0.2;  // of a pitch
    ridges.angle = first + second;
    const double width = median_over(row, [](auto&, const CutGroove& groove) { return groove.width; });
    ridges.regular = std::abs(first - second) < unlike_flanks && std::abs(width / ridges.pitch - 0.5) < unlike_widths;
    return ridges;
}

}  // namespace

Bounds Ridges::zone() const {
    const double run_out = pitch * (1 + std::abs(starts));
    const double margin = unlike_grooves * std::abs(crest - root);
    Bounds bounds;
    for (const double z : {stretch.from - run_out, stretch.to + run_out}) {
        bounds.add(Point{z, std::min(crest, root) + rise_at(z) - margin});
        bounds.add(Point{z, std::max(crest, root) + rise_at(z) + margin});
    }
    return bounds;
}

std::vector<Ridges> ridges_of(const Spun& spun, const Section& section) {
    const auto cuts = cut_lengthwise(spun);
    // Where there is no bore, the nearest surface to the axis is the outside.
    const std::vector<Stretch> bored = stretches_below(level(least_size(spun), extent(section.bore)), section.bore);
    std::vector<Ridges> found;
    for (const bool inside : {false, true}) {
        std::vector<GrooveRun> runs;
        for (int cut = 0; cut < lengthwise_cuts; ++cut) {
            const Skyline profile = inside ? upper(flipped(cuts[cut])) : upper(cuts[cut]);
            for (const Stretch stretch : inside ? bored : std::vector{extent(section.outside)})
                add_runs(runs, azimuth_of_cut(cut), grooves_in(clipped(profile, stretch), least_size(spun)));
        }
        while (!runs.empty()) {
            if (const std::optional<Ridges> ridges = measured_row(take_a_row(runs), inside)) found.push_back(*ridges);
        }
    }
    return found;
}

}  // namespace turnery::solids
