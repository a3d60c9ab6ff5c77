#include "run/scales/screw_correction.hpp"

#include <algorithm>

namespace turnery {
namespace {

// A stretched arc is no arc. Pieces this short (mm) and this flat (radians) stay within a micrometre of it, unless the
// map bends by more than 0.8 % at one mark.
constexpr double longest_arc = 0.5;
constexpr double widest_sweep = 0.25;
constexpr double shortest_piece = 1e-3;  // mm: a mark nearer than this to a piece's end makes no piece of its own

// How far along the curve each piece ends.
std::vector<double> piece_ends(const Curve& curve, const PerAxis<ScrewCorrection>& screws) {
    const double length = curve.length();
    std::vector<double> ends;
    if (curve.is_arc()) {
        const double pieces = std::ceil(std::max(length / longest_arc, std::abs(curve.sweep) / widest_sweep));
        for (int i = 1; i < pieces && length / pieces > shortest_piece; ++i) ends.push_back(length * i / pieces);
    } else {
        for (const Axis axis : axes) {
            const ScrewCorrection& screw = screws[axis];
            const double change = along(axis, curve.end - curve.start);
            if (!screw.datum || std::abs(change) < shortest_piece) continue;
            for (const ScrewMap::Mark& mark : screw.map.marks()) {
                const double end =
                    length * (screw.true_place(*screw.datum + mark.place) - along(axis, curve.start)) / change;
                if (end > shortest_piece && end < length - shortest_piece) ends.push_back(end);
            }
        }
        std::sort(ends.begin(), ends.end());
        ends.erase(std::unique(ends.begin(), ends.end(), [](double a, double b) { return b - a < shortest_piece; }),
                   ends.end());
    }
    ends.push_back(length);
    return ends;
}

Curve curve_between(Point from, Point to, double sweep) {
    if (sweep == 0 || distance(from, to) < same_place) return line(from, to);
    return {from, to, (from + to) * 0.5 + left_of(to - from) * (0.5 / std::tan(sweep / 2)), sweep};
}

}  // namespace

double ScrewCorrection::true_place(double count) const {
    return datum ? count + (map.error_at(count - *datum) - map.error_at(touched_off - *datum)) : count;
}

// Each round leaves at most a hundredth of the miss, since no map is steeper than that.
double ScrewCorrection::count_for(double place) const {
    double count = place;
    for (int round = 0; round < 7; ++round) count += place - true_place(count);
    return count;
}

void ScrewCorrection::shift(double by) {
    if (datum) *datum += by;
    touched_off += by;
}

CorrectedPath corrected(const Path& path, const PerAxis<ScrewCorrection>& screws) {
    const auto count_for = [&](Point place) { return Point{screws.z.count_for(place.z), screws.x.count_for(place.x)}; };
    CorrectedPath result{{count_for(path.start), {}, path.passes}};
    for (std::size_t i = 0; i < path.moves.size(); ++i) {
        const Move& move = path.moves[i];
        const double length = move.curve.length();
        double begun = 0;
        Point from = move.curve.start;
        for (const double end : piece_ends(move.curve, screws)) {
            const Point to = end == length ? move.curve.end : move.curve.at(end);
            Move piece = move;
            const double share = length > 0 ? (end - begun) / length : 1;
            piece.curve = curve_between(count_for(from), count_for(to), move.curve.sweep * share);
            if (end != length) {
                piece.dwell = 0;
                piece.pause = Move::Pause::none;
            }
            // A thread's pitch is a length like any other.
            if (piece.feed && piece.feed->per == Feed::Per::thread && std::abs(to.z - from.z) > same_place)
                piece.feed->rate *= (piece.curve.end.z - piece.curve.start.z) / (to.z - from.z);
            result.path.moves.push_back(piece);
            result.sources.push_back(i);
            begun = end;
            from = to;
        }
    }
    return result;
}

}  // namespace turnery
