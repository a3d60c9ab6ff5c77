#include <gmock/gmock.h>

#include "run/rehearsal.hpp"
#include "run/scales/screw_correction.hpp"
#include "run/scales/survey_result.hpp"
#include "scales_rig.hpp"
#include "storage/machine_file.hpp"
#include "storage/merge.hpp"
#include "support/parts.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

constexpr double z_step = 0.0125;  // mm, of Z
constexpr double count = 0.005;

// Out by 0.05 mm in the first 100 towards the chuck, and unevenly.
Machine worn_lathe() {
    Machine machine = scaled_lathe();
    machine.slides.z.screw_map = ScrewMap({{20, 0}, {0, 0}, {-45, -0.06}, {-100, -0.05}, {-130, -0.05}});
    return machine;
}

Machine surveyed(const Machine& believed, const Machine& real, const SurveyPlan& plan) {
    ScalesRig rig(believed, real);
    rig.adapter.delay = 0.15;
    rig.control->set_screw_place(plan.axis, 0);
    rig.control->survey(plan);
    rig.run();
    const std::shared_ptr<const Survey> survey = rig.status().drive.scales.last_survey;
    if (!survey) throw std::runtime_error(rig.alarm());
    return with_survey(believed, *survey);
}

double worst_error_of_a_shaft(const Machine& believed, const Machine& real) {
    ScalesRig rig(believed, real, "convex,3,2,8\ncylinder,37\ncylinder,55,9\ncylinder,3,9.6");
    for (const Axis axis : axes) rig.control->set_screw_place(axis, 0);
    rig.start();
    rig.run();
    EXPECT_EQ(rig.status().outcome, Outcome::completed) << rig.alarm();
    double worst = 0;
    for (const SegmentError& error : measure_cut(rig.metal.bar(), *rig.job)) worst = std::max(worst, error.worst());
    return worst;
}

TEST(Survey, FindsBacklashAndLeadEitherWay) {
    for (const Steps backlash : {0, 40}) {
        Machine real = scaled_lathe();
        real.slides.x.backlash_steps = backlash;
        real.slides.x.lead_mm = 2.54;
        const Slide slide = surveyed(scaled_lathe(), real, {Axis::x, backlash == 0 ? 50.0 : -50.0}).slides.x;
        EXPECT_EQ(slide.backlash_steps, backlash);
        EXPECT_NEAR(slide.lead_mm, 2.54, 2.54 * count / 50);
    }
}

TEST(Survey, KeepsTheLeadThatAMapDependsOn) {
    EXPECT_EQ(surveyed(worn_lathe(), worn_lathe(), {Axis::z, -20}), worn_lathe());
}

TEST(Survey, AHoldOrAStopEndsItEvenBetweenMoves) {
    for (const double seconds : {0.3, 0.8}) {
        for (const bool hold : {true, false}) {
            ScalesRig rig;
            rig.control->survey({Axis::z, 20});
            rig.run_for(seconds);
            EXPECT_TRUE(rig.status().may_move());
            hold ? rig.control->hold() : rig.control->stop();
            rig.run_for(10);
            EXPECT_LE(rig.metal.tip().z, 5 + SurveyPlan::run_up + z_step);
            EXPECT_EQ(rig.status().state, RunState::idle);
            EXPECT_EQ(rig.status().drive.scales.last_survey, nullptr);
        }
    }
}

TEST(Survey, IsRefusedWithNoRoomOrNoDatumAndEndedByAStall) {
    ScalesRig rig;
    EXPECT_THAT(thrown<UnsafeError>([&] { rig.control->survey({Axis::z, 2000}); }), HasSubstr("can go only"));
    EXPECT_THAT(thrown<UnsafeError>([&] { rig.control->survey({Axis::z, 50, true}); }), HasSubstr("home it"));
    EXPECT_THAT(thrown<InputError>([&] { rig.control->survey({Axis::z, 0}); }), HasSubstr("over 10 to"));
    rig.run_for(1);
    EXPECT_TRUE(rig.pulses.empty());
    rig.stalled.z = true;
    rig.control->survey({Axis::z, 50});
    rig.run();
    EXPECT_THAT(rig.alarm(), HasSubstr("stalled"));
}

TEST(ScrewMaps, AMeasuredMapBringsThePartWithinAStepAndACount) {
    Machine even = scaled_lathe();
    even.slides.z.screw_map = ScrewMap({{-200, -0.1}, {100, 0.05}});
    for (const Machine& real : {even, worn_lathe()}) {
        const double before = worst_error_of_a_shaft(scaled_lathe(), real);
        const double after = worst_error_of_a_shaft(surveyed(scaled_lathe(), real, {Axis::z, -110, true}), real);
        RecordProperty(real == even ? "even" : "worn", fmt::format("{:.4f} to {:.4f}", before, after));
        EXPECT_GT(before, 0.04);
        EXPECT_LT(after, z_step + count);
    }
}

TEST(ScrewMaps, ATypedMapBringsThePartWithinAStep) {
    EXPECT_LT(worst_error_of_a_shaft(worn_lathe(), worn_lathe()), z_step);
}

TEST(ScrewMaps, NoCutStartsUntilTheMapIsTiedToItsScrew) {
    ScalesRig rig(worn_lathe(), worn_lathe());
    EXPECT_THAT(thrown<UnsafeError>([&] { rig.start(); }), HasSubstr("where the slide is on it is not known"));
    EXPECT_TRUE(rig.pulses.empty());
    // What the screw gained since the touch-off is made good when the map is tied.
    rig.jog(Axis::z, -45, 10);
    EXPECT_NEAR(rig.status().drive.tip.z, -40, 1e-9);
    rig.control->set_screw_place(Axis::z, -45);
    EXPECT_NEAR(rig.status().drive.tip.z, -40.06, 1e-9);
    rig.control->touch_off(Axis::z, 0);
    rig.jog(Axis::z, 45.06, 10);
    EXPECT_NEAR(rig.metal.true_tip().z, 5, 1e-9);

    rig.motors->press_emergency_stop();
    rig.run_for(0.1);
    EXPECT_EQ(rig.status().drive.screw_places, ScrewPlaces{});
}

TEST(ScrewMaps, LinesAndArcsKeepTheirShapeOnTheMetal) {
    const ScrewMap map({{-20, 0.03}, {-7.3, -0.01}, {1.1, 0.02}, {20, -0.02}});
    const PerAxis<ScrewCorrection> screws{{map, 2.0, 5}, {map, 4.0, -3}};
    Path path = path_through({{-15, -3}, {10, 0}}, 60);
    path.moves.push_back({{{10, 0}, {-10, 0}, {0, 0}, std::numbers::pi}});
    path.moves.push_back({{{-10, 0}, {-9, 1}, {-9, 0}, -std::numbers::pi / 2}});
    const CorrectedPath counts = corrected(path, screws);
    Point end = counts.path.start;
    for (std::size_t i = 0; i < counts.path.moves.size(); ++i) {
        const Curve& piece = counts.path.moves[i].curve;
        const Curve& drawn = path.moves[counts.sources[i]].curve;
        EXPECT_LT(distance(std::exchange(end, piece.end), piece.start), 1e-9);
        for (const double share : {0.0, 0.3, 0.5, 1.0}) {
            const Point counted = piece.at(share * piece.length());
            const Point cut{counted.z + map.error_at(counted.z - 2) - map.error_at(3),
                            counted.x + map.error_at(counted.x - 4) - map.error_at(-7)};
            EXPECT_LT(distance(cut, drawn.at(drawn.nearest_along(cut))), 0.001);
        }
    }
}

TEST(ScrewMaps, SurviveTheMachineFileAndAMerge) {
    const std::string text = machine_text(worn_lathe());
    EXPECT_THAT(text, HasSubstr("screw_map = [[-130, -0.05], [-100, -0.05], [-45, -0.06], [0, 0], [20, 0]]\n"));
    EXPECT_EQ(parse_machine(text, "m.toml"), worn_lathe());
    EXPECT_THAT(machine_text(scaled_lathe(), "m.toml", text), HasSubstr("screw_map = []\n"));
    EXPECT_EQ(merged(scaled_lathe(), scaled_lathe(), worn_lathe()).value, worn_lathe());
}

TEST(ScrewMaps, AMistypedOneIsRefusedWithItsLine) {
    const auto refusal = [](const std::string& map) {
        return thrown<InputError>([&] { parse_machine("[z]\nscrew_map = " + map, "m.toml"); });
    };
    EXPECT_THAT(refusal("[[0, 0], [100, 0,05]]"), HasSubstr("m.toml, line 2"));
    EXPECT_THAT(refusal("[[0, 0], [100, 0,5]]"), AllOf(HasSubstr("line 2"), HasSubstr("mark 2 is not two numbers")));
    EXPECT_THAT(refusal("[[0, 0], [100, 50]]"), HasSubstr("mark 2 is out of range"));
    EXPECT_THAT(refusal("[[0, 0], [100, nan]]"), HasSubstr("mark 2 is out of range"));
    EXPECT_THAT(refusal("[[0, 0], [10, 0.5]]"), HasSubstr("over 1 %"));
    EXPECT_THAT(refusal("[[0, 0], [100, 0], [50, 0]]"), HasSubstr("mark 3 is out of order"));
    EXPECT_THAT(refusal("[[0, 0]]"), HasSubstr("give 2 to"));
    EXPECT_THAT(refusal("0.05"), HasSubstr("give pairs"));
}

TEST(ScrewMaps, TheCommandLineAppliesOneOnlyWithThePlaces) {
    const Scratch scratch;
    const std::string table = scratch.write("pin.csv", "kind,length,start_diameter\ncylinder,60,9\n");
    const auto run = [&](const std::string& more) {
        return run_turnery({"run", table, "--stock-diameter=10", more,
                            "--machine=" + scratch.write("m.toml", machine_text(worn_lathe()))});
    };
    const Finished plain = run("--phase=all");
    EXPECT_THAT(plain.err, HasSubstr("no map is applied"));
    const Finished mapped = run("--screws-at=z=0");
    EXPECT_EQ(mapped.status, 0) << mapped.err;
    EXPECT_NE(mapped.out, plain.out);
    EXPECT_EQ(run("--screws-at=x=0").status, 1);
    EXPECT_EQ(run("--screws-at=12").status, 2);
    EXPECT_EQ(run("--scales-port=dro").status, 2);
}

}  // namespace
}  // namespace turnery::test
