// Random parts with limits, threads of every form, grooves, flat bottoms, curves and second ends. Each is cut on the
// simulated bar, which shares no code with the planner or the check, and held against its drawing.
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "job/process/search.hpp"
#include "job/program.hpp"
#include "part/process_choices.hpp"
#include "run/rehearsal.hpp"
#include "support/parts.hpp"
#include "tables/segment_table.hpp"

namespace turnery::test {
namespace {

class Designer {
public:
    explicit Designer(unsigned seed) : random_(seed) {}

    Part part() {
        const double body = one_of(random_, {28.0, 32.0, 36.0});
        std::vector<std::string> rows = end(body);
        rows.push_back(fmt::format("cylinder,{}{},{}{},,,,{},{}", size(12, 26), pick({"", " ±0.1"}), body,
                                   pick({"", "h9", " 0/-0.2"}), pick({"", "C0.5"}), pick({"", "C0.5", "R0.8"})));
        const bool turn_round = chance(2);
        Part made = part_of(fmt::format("{}", fmt::join(rows, "\n")), body + one_of(random_, {0.0, 2.0}));
        made.turn_round = turn_round;
        made.part_off = chance(2);
        if (!turn_round && !made.part_off) made.segments.back().end_corner.reset();
        if (turn_round && !chance(3)) add_backwards(made.segments, end(body));
        if (made.segments.front().start_diameter > Diameter(26) && !chance(5)) add_bore(made);
        made.clear_rest = true;
        made.stock.face = one_of(random_, {0.0, 0.5, 1.5});
        made.cutting = {.depth_of_cut = one_of(random_, {0.5, 1.0, 2.0}),
                        .allowance = one_of(random_, {0.0, 0.1, 0.3}),
                        .thread_rpm = 100};
        return made;
    }

    // With steps up and down, and a bore of small steps that may open at either end, or both.
    Part small_part() {
        std::string outside;
        double length = 0;
        for (int rows = one_of(random_, {1, 2, 3, 4}); rows > 0; --rows) {
            const double row = size(3, 12);
            outside +=
                fmt::format("cylinder,{},{},,,,{}\n", row, size(9, 18), outside.empty() ? pick({"", "C0.5"}) : "");
            length += row;
        }
        std::vector<double> holes{one_of(random_, {0.0, 0.0, 0.8, 1.5, 2.459, 3.2})};
        if (!chance(3)) holes.insert(holes.begin(), size(3.5, 6.5));
        if (!chance(3)) holes.push_back(size(3.5, 6.5));
        std::string bore;
        for (std::size_t i = 0; i < holes.size(); ++i) {
            const double row = i + 1 == holes.size() ? length : std::round(size(2, 6) * length) / 10;
            bore += fmt::format("cylinder,{:.1f},{}\n", row, holes[i]);
            length -= row;
        }
        return holes == std::vector{0.0} ? part_of(outside, 0) : with_bore(part_of(outside, 0), bore);
    }

private:
    bool chance(unsigned in) { return random_() % in == 0; }
    double size(double low, double high) { return std::round(10 * between(random_, low, high)) / 10; }
    std::string pick(std::initializer_list<const char*> texts) { return one_of(random_, texts); }

    // From a free end up to the body.
    std::vector<std::string> end(double body) {
        const auto [thread, major] = one_of<std::pair<const char*, double>>(random_, {{"M12-6g", 12},
                                                                                      {"M16x1.5 LH", 16},
                                                                                      {"M16xPh3P1.5", 16},
                                                                                      {"Tr16x4", 16},
                                                                                      {"Tr12x3 LH", 12},
                                                                                      {"1/2-10 ACME", 12.7},
                                                                                      {"1/2-20 UNF-2A", 12.7},
                                                                                      {"5/8-11 BSW", 15.875},
                                                                                      {"G3/8", 16.662}});
        switch (random_() % 7) {
            case 0:
                return {fmt::format("cylinder,{},{},,,,C1,,{}", size(9, 16), major, thread),
                        fmt::format("cylinder,{},{}", size(6, 8), major - 5.2)};
            case 1: return {pick({"cone,14,13.25,14.125,,,,,1/4 NPT L10", "cone,14,16.262,17.137,,,,,R3/8 L10"})};
            case 2:
                return {fmt::format("ellipse,{},0,{}", size(3, 15), body - 6),
                        fmt::format("concave-ellipse,{},{},{}", size(2, 8), body - 6, body - 2)};
            case 3:
                return {fmt::format("spline,{},14,{}", size(6, 9), size(17, 20)),
                        fmt::format("spline,{},,{}", size(6, 9), size(15, 19)),
                        fmt::format("spline,{},,{}", size(6, 9), size(19, 23))};
            default: return {};
        }
    }

    static void add_backwards(std::vector<Segment>& segments, const std::vector<std::string>& rows) {
        std::vector<Segment> far = part_of(fmt::format("{}", fmt::join(rows, "\n")), 0).segments;
        for (std::size_t i = 1; i < far.size(); ++i) {
            if (!far[i].start_diameter) far[i].start_diameter = far[i - 1].end_diameter;
        }
        for (auto segment = far.rbegin(); segment != far.rend(); ++segment) {
            if (segment->end_diameter) std::swap(segment->start_diameter, segment->end_diameter);
            std::swap(segment->start_corner, segment->end_corner);
            segments.push_back(*segment);
        }
    }

    void add_bore(Part& part) {
        double length = 0;
        for (const Segment& segment : part.segments) length += *segment.length;
        const bool through = part.segments.size() == 1 && (part.part_off || part.turn_round) && !chance(3);
        const double depth = through ? length : size(9, 10.5);
        std::string rows = fmt::format("cylinder,{},{},,,,{},{}", depth, pick({"20H8", "22 +0.1/0", "19.5"}),
                                       pick({"", "C0.5"}), pick({"", "C0.5"}));
        if (chance(3))
            rows = fmt::format("cylinder,2,20\ncylinder,{0},{1}\ncylinder,{2},20", 2.2, size(21, 24), depth - 4.2);
        if (through && chance(4)) {
            const auto [thread, minor] = one_of<std::pair<const char*, double>>(random_, {{"M20x1.5-6H", 18.376},
                                                                                          {"M20x1.5 LH", 18.4},
                                                                                          {"Tr20x4", 16},
                                                                                          {"G1/2", 18.631},
                                                                                          {"3/4-6 ACME", 14.817}});
            rows = fmt::format("cylinder,{},{},,,,C0.5,,{}", depth, minor, thread);
        } else if (through && part.turn_round && chance(2)) {
            rows = fmt::format("cylinder,4,20\ncylinder,{},{}\ncylinder,3,21", depth - 7, pick({"0", "12", "6"}));
        }
        part = with_bore(part, rows);
    }

    std::mt19937 random_;
};

// Nowhere is the bar under the drawing, and it is over it by no more than the fillet of a nose.
void expect_as_drawn(const Job& job) {
    const auto& setup = job.setup();
    CutBar bar(setup.stock(), setup.tool, 0.004);
    cut_earlier_passes(bar, job, job.planned_path().passes.size());
    const Outline made = outline_of_pieces(bar.pieces());
    for (const Edge& edge : setup.section) {
        const Point middle = edge.curve.at(edge.curve.length() / 2);
        if (!edge.drawn || middle.x < 0.01) continue;
        EXPECT_LT(made.clearance(middle), 0.008) << "under size at Z" << middle.z << " X" << middle.x;
        const bool may_be_coned = setup.drill_points && edge.surface == Surface::bore && edge.curve.is_face();
        if (!job.unmade().empty() || setup.is_second() || may_be_coned) continue;
        EXPECT_GT(made.clearance(middle), -0.41) << "over size at Z" << middle.z << " X" << middle.x;
    }
    for (const MeasuredSize& size : measure_sizes(bar.pieces(), setup))
        EXPECT_FALSE(size.is_out()) << size.size.label(Units::mm);
}

// How it ended.
std::string try_part(const Part& part) {
    std::optional<Job> job;
    try {
        job.emplace(part);
    } catch (const InputError& error) {
        for (const char* reason : {"no corner here", "does not fit between", "there is no tool for it",
                                   "no room for a thread", "no plain cylinder"}) {
            if (std::string_view(error.what()).find(reason) != std::string_view::npos) return reason;
        }
        ADD_FAILURE() << error.what();
        return "unexpected";
    }
    EXPECT_EQ(faults_of(job->check()), "");
    expect_as_drawn(*job);
    if (job->second()) expect_as_drawn(*job->second());
    return job->unmade().empty() && (!job->second() || job->second()->unmade().empty()) ? "whole"
                                                                                        : "in part, with a warning";
}

TEST(WholeParts, AreEachMadeAsDrawnOrSayWhyNot) {
    const Seeds seeds = seeds_to_try(40);
    std::map<std::string, int> outcomes;
    for (unsigned seed = seeds.first; seed < seeds.end; ++seed) {
        const Part part = Designer(seed).part();
        SCOPED_TRACE(fmt::format(
            "seed {}\n{}{}--stock-diameter {} --stock-face {} --depth-of-cut {} --allowance {} --clear-rest{}{}", seed,
            segment_table_text(part.segments, Units::mm), segment_table_text(part.bore, Units::mm),
            part.stock.diameter->mm(), part.stock.face, part.cutting.depth_of_cut.value(), part.cutting.allowance,
            part.part_off ? " --part-off" : "", part.turn_round ? " --turn-round" : ""));
        ++outcomes[try_part(part)];
    }
    EXPECT_GT(outcomes["whole"], (seeds.end - seeds.first) * 2 / 3);
    if (seeds.asked_for) print_counts(outcomes);
}

// Whichever end is made first, the outside that a set-up works to is the drawing's.
void expect_the_drawn_outside(const Job& job) {
    const Skyline drawn = skyline_of(shape_of(job.part()).outside.contour);
    const Skyline held = skyline_of(job.shape().outside.contour);
    const double length = job.setup().length();
    for (int place = 1; place < 20; ++place) {
        const double z = -length * (place + 0.137) / 21;
        EXPECT_NEAR(height_at(held, z), height_at(drawn, job.part().far_end_first ? -length - z : z), 1e-6);
    }
}

// After the last set-up, no wall of a green job has metal over its middle.
void expect_finished(const Job& last) {
    CutBar bar(last.setup().stock(), last.setup().tool, 0.004);
    cut_earlier_passes(bar, last, last.planned_path().passes.size());
    const Outline made = outline_of_pieces(bar.pieces());
    for (const Edge& edge : last.setup().section) {
        const Point middle = edge.curve.at(edge.curve.length() / 2);
        const bool is_a_wall =
            !edge.curve.is_arc() && edge.curve.start.x == edge.curve.end.x && edge.curve.length() > 1;
        if (edge.drawn && is_a_wall && middle.x > 0) {
            EXPECT_GT(made.clearance(middle), -0.06) << "over size at Z" << middle.z << " X" << middle.x;
        }
    }
}

void expect_the_same_once_saved(const Part& part, const Job& job) {
    const Job saved = job_for(settled(part, {}));
    EXPECT_EQ(program_for(saved, {}), program_for(job, {}));
    if (job.second()) {
        EXPECT_EQ(program_for(*saved.second(), {}), program_for(*job.second(), {}));
    }
}

TEST(WholeParts, AreMostlyGreenWithNothingGiven) {
    const Seeds seeds = seeds_to_try(12);
    std::map<std::string, int> outcomes;
    for (unsigned seed = seeds.first; seed < seeds.end; ++seed) {
        const Part designed = seed % 3 == 0 ? Designer(seed).part() : Designer(seed).small_part();
        Part part{.segments = designed.segments, .bore = designed.bore};
        set_automatic(part, true);
        SCOPED_TRACE(fmt::format("seed {}\n{}{}", seed, segment_table_text(part.segments, Units::mm),
                                 segment_table_text(part.bore, Units::mm)));
        try {
            const Job job = job_for(part);
            EXPECT_EQ(faults_of(job.check()), "");
            expect_the_drawn_outside(job);
            expect_as_drawn(job);
            if (job.second()) expect_as_drawn(*job.second());
            if (job.warnings().empty()) expect_finished(job.second() ? *job.second() : job);
            expect_the_same_once_saved(part, job);
            ++outcomes[job.warnings().empty() ? "green" : "with a warning"];
        } catch (const InputError& error) {
            ++outcomes["refused"];
            if (seeds.asked_for) fmt::print("{} {}\n", seed, error.what());
        }
    }
    EXPECT_GT(outcomes["green"], (seeds.end - seeds.first) * 2 / 3);
    if (seeds.asked_for) print_counts(outcomes);
}

TEST(WholeParts, ComeOutAsDrawnWithTheFarEndFirst) {
    const Seeds seeds = seeds_to_try(30);
    unsigned planned = 0;
    for (unsigned seed = seeds.first; seed < seeds.end; ++seed) {
        Part part = Designer(seed).part();
        part.far_end_first = true;
        part.turn_round = part.turn_round || !part.part_off;
        SCOPED_TRACE(fmt::format("seed {}", seed));
        try {
            const Job job(part);
            ++planned;
            EXPECT_EQ(faults_of_shape(job.check()), "");
            expect_the_drawn_outside(job);
            expect_as_drawn(job);
            if (job.second()) expect_as_drawn(*job.second());
        } catch (const InputError&) {
            continue;
        }
    }
    EXPECT_GT(planned, (seeds.end - seeds.first) / 2);
}

}  // namespace
}  // namespace turnery::test
