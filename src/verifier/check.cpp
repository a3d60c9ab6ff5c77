#include "verifier/check.hpp"

#include <algorithm>
#include <array>

#include "verifier/bar_section.hpp"
#include "verifier/tool_outline.hpp"

namespace turnery {
namespace {

// mm. The swept tool is this much larger all round, so that two cuts that meet leave no film between them.
constexpr double overlap = 1e-5;
constexpr double chip_tolerance = 0.005;  // mm over the depth of cut
constexpr std::size_t points_per_slab = 200;

std::string place_text(Point place, Units units) {
    return tr("Z{}, diameter {}", fixed_length(place.z, units), fixed_length(2 * place.x, units));
}

// Moves that make one chip, or one rapid.
struct Stroke {
    std::vector<Point> places;
    bool rapid = false;
    Phase phase = Phase::rough;
    bool turning = true;
    std::size_t line = 0;
};

std::vector<Stroke> strokes_of(const Path& path) {
    std::vector<Stroke> strokes;
    double heading = 0;
    const Move* last = nullptr;
    for (const Move& move : path.moves) {
        for (const Curve& piece : move.curve.monotone_pieces()) {
            if (piece.length() == 0) continue;
            const double along =
                std::abs(piece.end.z - piece.start.z) > check_tolerance ? piece.end.z - piece.start.z : 0;
            if (last == nullptr || !move.feed || !last->feed || last->pass != move.pass ||
                last->spindle != move.spindle || along * heading < 0) {
                strokes.push_back({{piece.start},
                                   !move.feed,
                                   path.phase_of(move),
                                   move.spindle.rotation != Spindle::Rotation::stopped,
                                   move.line});
                heading = 0;
            }
            const std::vector<Point> points = piece.chords(chord_error);
            strokes.back().places.insert(strokes.back().places.end(), points.begin() + 1, points.end());
            if (along != 0) heading = along;
            last = &move;
        }
    }
    for (Stroke& stroke : strokes) {
        if (stroke.places.size() > 2) stroke.places = simplified(stroke.places, chord_error / 2);
    }
    return strokes;
}

std::vector<double> seams_for(const std::vector<Stroke>& strokes, const Tool& tool) {
    // Each sharp turn of the path prints the whole nose in the bar.
    const std::size_t nose_points = outline_of(tool, 1).size();
    std::vector<double> detail;
    for (const Stroke& stroke : strokes) {
        if (stroke.rapid || stroke.phase != Phase::finish) continue;
        for (const Point place : stroke.places) detail.push_back(place.z);
        detail.insert(detail.end(), nose_points, stroke.places.back().z);
    }
    std::sort(detail.begin(), detail.end());
    std::vector<double> seams;
    for (std::size_t i = points_per_slab; i < detail.size(); i += points_per_slab) seams.push_back(detail[i]);
    return seams;
}

class Check {
public:
    Check(const Path& path, const JobSetup& setup) : path_(path), setup_(setup) {
        if (!setup.contour.empty()) drawing_.emplace(setup);
    }

    CheckReport run(std::optional<Point> travel, const Progress& progress) {
        if (!path_is_whole()) return report_;
        if (travel) check_travel(*travel);
        if (setup_.stock_radius == 0) return report_;
        const std::vector<Stroke> strokes = strokes_of(path_);
        BarSection bar(setup_.bar(), seams_for(strokes, setup_.tool));
        const auto finishing = std::find_if(strokes.begin(), strokes.end(),
                                            [](const Stroke& stroke) { return stroke.phase == Phase::finish; });
        for (auto stroke = strokes.begin();; ++stroke) {
            if (stroke == finishing) {
                inspect(bar, Phase::rough);
                phase_ = Phase::finish;
            }
            if (stroke == strokes.end()) break;
            if (progress) progress(static_cast<double>(stroke - strokes.begin()) / static_cast<double>(strokes.size()));
            line_ = stroke->line;
            check_chuck(*stroke);
            cut(bar, *stroke);
        }
        inspect(bar, Phase::finish);
        return report_;
    }

private:
    [[nodiscard]] std::string length(double mm) const { return shown_length(mm, setup_.units); }
    [[nodiscard]] std::string where(Point place) const { return place_text(place, setup_.units); }

    void add(Fault::Kind kind, Peak peak, const std::string& cause) {
        const std::string text = line_ == 0 ? cause : tr("line {}: {}", line_, cause);
        const auto same = std::find_if(report_.faults.begin(), report_.faults.end(),
                                       [&](const Fault& fault) { return fault.kind == kind && fault.phase == phase_; });
        if (same == report_.faults.end()) {
            report_.faults.push_back({kind, phase_, peak.size, peak.place, text, line_});
        } else if (peak.size > same->size) {
            *same = {kind, phase_, peak.size, peak.place, text, line_};
        }
    }

    bool path_is_whole() {
        Point at = path_.start;
        for (const Move& move : path_.moves) {
            const Curve& curve = move.curve;
            const Point end =
                curve.is_arc()
                    ? curve.centre + towards(turn_between({1, 0}, curve.start - curve.centre) + curve.sweep) *
                                         distance(curve.end, curve.centre)
                    : curve.end;
            const double gap = distance(at, curve.start) + distance(end, curve.end);
            if (!(gap <= check_tolerance) || (move.feed && !(move.feed->rate > 0))) {
                add(Fault::Kind::broken_path, {gap, at}, tr("the path is broken at {}", where(at)));
                return false;
            }
            at = curve.end;
        }
        return true;
    }

    void check_travel(Point travel) {
        const Bounds bounds = path_.bounds();
        const auto check = [&](const char* axis, double needed, double available) {
            if (needed <= available) return;
            add(Fault::Kind::travel, {needed - available, bounds.low},
                tr("the job needs {} of {} travel, and the machine has {}", length(needed), axis, length(available)));
        };
        check("Z", bounds.high.z - bounds.low.z, travel.z);
        check("X", bounds.high.x - bounds.low.x, travel.x);
    }

    // The jaws are taken as a wall: nothing of the tool may pass them at any diameter.
    void check_chuck(const Stroke& stroke) {
        const Tool& tool = setup_.tool;
        const double lean = std::max(-1 / std::tan(radians(tool.leading_edge())), 0.0);
        const double nose_ahead = tool.nose_radius * (std::hypot(1, lean) - 1);
        for (const Point place : stroke.places) {
            const double height = std::max(setup_.stock_radius - place.x - tool.nose_radius, 0.0) + holder_height;
            const double over = setup_.chuck_face + chuck_clearance - (place.z - nose_ahead - height * lean);
            if (over <= 0) continue;
            add(Fault::Kind::chuck, {over, place},
                tr("the tool meets the chuck at {}; let the bar stick out at least {} from the jaws to Z0",
                   where(place), length(over - setup_.chuck_face)));
        }
    }

    void cut(BarSection& bar, const Stroke& stroke) {
        const double lowest = bounds_of(stroke.places).low.x;
        if (lowest >= setup_.stock_radius + overlap) return;
        const double height = setup_.stock_radius - lowest + setup_.tool.nose_radius + 1;
        std::vector<Side> chip = bar.cut(outline_of(setup_.tool, height, overlap), stroke.places);
        if (stroke.rapid || !stroke.turning) {
            const Peak hit = thickest(std::move(chip), {check_tolerance});
            if (hit.size <= check_tolerance) return;
            if (!stroke.rapid) {
                return add(Fault::Kind::spindle_stopped, hit,
                           tr("the tool cuts with the spindle stopped at {}", where(hit.place)));
            }
            return add(Fault::Kind::rapid_in_stock, hit,
                       tr("a rapid move runs through {} of stock at {}", length(hit.size), where(hit.place)));
        }
        Peak& most = result(stroke.phase).thickest_chip;
        most = thickest(std::move(chip), most);
        if (most.size <= setup_.cutting.depth_of_cut + chip_tolerance) return;
        add(Fault::Kind::thick_chip, most,
            tr("a pass takes a chip of {} at {}, and the depth of cut is {}", length(most.size), where(most.place),
               length(setup_.cutting.depth_of_cut)));
    }

    void inspect(const BarSection& section, Phase phase) {
        PhaseResult& after = result(phase);
        after.bar = section.pieces();
        after.surface = section.boundary();
        if (!drawing_) return;
        const Outline bar(after.surface);
        after.gouge = deepest_gouge(bar, *drawing_);
        if (after.gouge.size > check_tolerance) {
            add(Fault::Kind::gouge, after.gouge,
                tr("the tool cuts {} into the part at {}", length(after.gouge.size), where(after.gouge.place)));
        }
        const double allowance = phase == Phase::rough ? setup_.cutting.allowance : 0;
        const auto skin = allowance > 0 ? thinnest_skin(bar, *drawing_, setup_) : std::nullopt;
        if (skin && skin->size < allowance - check_tolerance) {
            add(Fault::Kind::allowance_cut, {allowance - skin->size, skin->place},
                tr("roughing leaves {} at {}, and the allowance is {}", length(skin->size), where(skin->place),
                   length(allowance)));
        }
        after.leftovers = leftovers(bar, *drawing_, setup_.tool, phase == Phase::rough ? allowance + rough_leeway : 0);
        for (const Leftover& leftover : after.leftovers) {
            if (leftover.cause != Leftover::Cause::missed) continue;
            add(Fault::Kind::material_missed, leftover.thickest,
                tr("the path leaves {} at {} that the tool could have cut", length(leftover.thickest.size),
                   where(leftover.thickest.place)));
        }
    }

    PhaseResult& result(Phase phase) { return phase == Phase::rough ? report_.rough : report_.finish; }

    const Path& path_;
    const JobSetup& setup_;
    std::optional<Drawing> drawing_;
    Phase phase_ = Phase::rough;
    std::size_t line_ = 0;
    CheckReport report_;
};

}  // namespace

std::string_view name_of(Fault::Kind kind) {
    constexpr std::array<std::string_view, 9> names = {"broken_path",     "gouge",      "allowance_cut",
                                                       "material_missed", "thick_chip", "rapid_in_stock",
                                                       "chuck",           "travel",     "spindle_stopped"};
    return names.at(static_cast<std::size_t>(kind));
}

void refuse(const std::string& reason, const std::vector<Fault>& faults) {
    std::string text = reason + ':';
    for (const Fault& fault : faults) text += "\n  " + fault.text;
    throw UnsafeError(text);
}

CheckReport check_path(const Path& path, const JobSetup& setup, std::optional<Point> travel, const Progress& progress) {
    return Check(path, setup).run(travel, progress);
}

}  // namespace turnery
