#include <gmock/gmock.h>

#include "job/job.hpp"
#include "part/material.hpp"
#include "planner/work/work.hpp"
#include "report/report.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"
#include "tables/segment_table.hpp"
#include "tooling/iso_tool.hpp"

namespace turnery::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::Not;

using Kind = Operation::Kind;

Part cup() {
    Part part = part_of("cylinder,30,30", 32);
    part.bore = part_of("cylinder,8,20,,,,C1\ncone,6,,14\ncylinder,6", 0).segments;
    return part;
}

Part spool() {
    Part part = part_of("cylinder,4,20\ncylinder,12,12,,,,R0.5,R0.5\ncylinder,4,20", 20);
    part.clear_rest = true;
    return part;
}

TEST(IsoCodes, GiveTheAnglesAndTheNose) {
    const Tool tool = tool_from_codes("svjbl 1616h11 with vbmt110308");
    EXPECT_EQ(tool.kind, Tool::Kind::left_hand);
    EXPECT_EQ(tool.approach_angle, 93);
    EXPECT_EQ(tool.insert_angle, 35);
    EXPECT_EQ(tool.nose_radius, 0.8);
    EXPECT_EQ(tool.shank, 16);
    EXPECT_THAT(thrown<InputError>([] { tool_from_codes("SDJCR CCMT 060204"); }), HasSubstr("different shapes"));
}

TEST(IsoCodes, MayBeInInches) {
    for (const auto& [codes, nose, shank] : {std::tuple("SCLCR 06-2 CCMT 21.51", 0.4, 9.525),
                                             {"SCLCR 1212 H06 CCMT 2(1.5)0.5", 0.2, 12},
                                             {"MCLNR 12-4B CNMG 432-PM", 0.8, 19.05},
                                             {"S06H-SCLCR2 CCMT 21.52", 0.8, 9.525},
                                             {"S06H-SCLCR06 CCMT 21.51", 0.4, 6},
                                             {"SRDCN 08-2 RCMT 22", 3.175, 12.7}}) {
        const Tool tool = tool_from_codes(codes);
        EXPECT_NEAR(tool.nose_radius, nose, 1e-9) << codes;
        EXPECT_NEAR(tool.shank, shank, 1e-9) << codes;
    }
    EXPECT_THAT(thrown<InputError>([] { tool_from_codes("S06H-SCLCR CCMT 21.51"); }), HasSubstr("mm or in sixteenths"));
    EXPECT_THAT(thrown<InputError>([] { tool_from_codes("SCLCR CCMT 21.50"); }), HasSubstr("makers differ"));
}

TEST(Operations, ASlenderPartIsWarnedOfUnlessItIsSupported) {
    Part part = part_of("cylinder,80,12", 12.2);
    EXPECT_THAT(Job(part).warnings(), Contains(HasSubstr("overhangs")));
    part.stock.tailstock = Diameter(8);
    EXPECT_EQ(faults_of(Job(part).check()), "");
    EXPECT_THAT(Job(part).warnings(), Not(Contains(HasSubstr("overhangs"))));
}

TEST(Operations, AreProposedInOrderAndCanBeMovedOrSwitchedOff) {
    using enum OperationKind;
    Part part = cup();
    part.part_off = true;
    EXPECT_THAT(kinds_of(Job(part)), ElementsAre(face, rough_outside, spot_drill, pilot_drill, drill, rough_bore,
                                                 finish_bore, finish_outside, part_off));
    part.operations = Job(part).setup().choices;
    part.operations.front().enabled = false;
    std::rotate(part.operations.begin() + 1, part.operations.begin() + 2, part.operations.begin() + 6);
    EXPECT_THAT(kinds_of(Job(part)), ElementsAre(spot_drill, pilot_drill, drill, rough_bore, rough_outside, finish_bore,
                                                 finish_outside, part_off));
    std::swap(part.operations[7], part.operations[8]);
    EXPECT_THAT(thrown<InputError>([&] { Job{part}; }), HasSubstr("before parting off"));
}

TEST(Operations, WhatTheMainToolLeavesIsNamedAndThenCleared) {
    Part part = spool();
    const Job cleared(part);
    EXPECT_EQ(faults_of(cleared.check()), "");
    EXPECT_THAT(cleared.check().finish.leftovers, IsEmpty());
    part.clear_rest = false;
    EXPECT_THAT(Job(part).warnings(), ElementsAre(HasSubstr("Blade 3 mm would clear it")));
}

TEST(Operations, AnotherToolCanFinish) {
    const Job job(
        with_tool(part_of("convex,8,0,16,8\nconcave,14,,16,10", 18), Kind::finish_outside, standard("SVJBR")));
    EXPECT_EQ(faults_of(job.check()), "");
    EXPECT_EQ(job.planned_path().passes.front().tool, 1);
    EXPECT_EQ(job.planned_path().passes.back().tool, standard("SVJBR").number);
}

TEST(Operations, ATubeIsBoredWithoutDrilling) {
    Part part = cup();
    part.stock.bore = Diameter(12);
    const Job job(part);
    EXPECT_EQ(faults_of(job.check()), "");
    EXPECT_THAT(kinds_of(job), Not(Contains(Kind::drill)));
    for (const Leftover& left : job.check().finish.leftovers) EXPECT_EQ(left.cause, Leftover::Cause::nose);
}

TEST(Operations, DrillsAndBladesRunSlowerAndTheChangePointLeavesRoomForADrill) {
    Part part = part_of("cylinder,10,28", 30);
    part.bore = part_of("cylinder,10,20", 0).segments;
    part.part_off = true;
    const Job job(part);
    const Path path = job.proven_path().path();
    for (const Move& move : path.moves) {
        const Kind kind = job.setup().operation_of(path.passes[move.pass])->kind;
        EXPECT_EQ(move.spindle.rpm, kind == Kind::drill      ? 497
                                    : kind == Kind::part_off ? 400
                                                             : 800);  // 25 m/min at 16 mm
    }
    EXPECT_GT(path.start.z, standard("Drill 16").reach);
}

TEST(Operations, ARearToolPostReversesTheSpindleForTurningButNotForDrilling) {
    const Job job(cup(), {}, {{.rear_tool_post = true}});
    for (const Move& move : job.planned_path().moves) {
        const bool drilling = job.planned_path().passes[move.pass].kind == Pass::Kind::drilling;
        EXPECT_EQ(move.spindle.rotation, drilling ? Spindle::Rotation::forward : Spindle::Rotation::reverse);
    }
}

TEST(Collisions, AShortBladeAShortBarAndACentreAreEachFound) {
    Part part = part_of("cylinder,10,28", 30);
    part.part_off = true;
    EXPECT_THAT(faults_of(Job(with_tool(part, Kind::part_off, standard("Blade 1.5"))).check()), HasSubstr("holder:"));
    const Job bored(cup());
    auto stubby = bored.setup();
    for (Operation& operation : stubby.operations) {
        if (operation.tool.kind == Tool::Kind::boring) operation.tool.reach = 4;
    }
    EXPECT_THAT(faults_of(check_path(bored.planned_path(), stubby)), HasSubstr("holder:"));

    Part pin = part_of("cylinder,10,1.5", 10);
    const Path unsupported = Job(pin).planned_path();
    pin.stock.tailstock = Diameter(20);
    EXPECT_THAT(faults_of(check_path(unsupported, setup_of(pin))), HasSubstr("tailstock:"));
}

TEST(Collisions, AThreadThatIsCutTooDeepIsFound) {
    const Job job(part_of("cylinder,12,10,,,,,,M10 L8", 12));
    EXPECT_EQ(faults_of(job.check()), "");
    auto shallower = job.setup();
    shallower.threads.at(0).deepen(-0.01);
    EXPECT_THAT(faults_of(check_path(job.planned_path(), shallower)), HasSubstr("thread:"));
}

Part random_whole_part(std::mt19937& random) {
    const auto size = [&](double low, double high) { return std::round(10 * between(random, low, high)) / 10; };
    const double stock = one_of(random, {22.0, 26.0, 30.0});
    const auto some_segment = [&](double least, double most) {
        Segment segment{one_of(random, {SegmentKind::cylinder, SegmentKind::cylinder, SegmentKind::cone,
                                        SegmentKind::concave, SegmentKind::convex}),
                        size(1, 7), Diameter(size(least, most))};
        if (segment.kind != SegmentKind::cylinder) segment.end_diameter = Diameter(size(least, most));
        if (uses(segment.kind, Field::radius)) segment.radius = size(4, 25);
        return segment;
    };
    Part part{
        .stock = {Diameter(stock), one_of(random, {0.0, 0.5, 2.0})}, .part_off = random() % 2 == 0, .clear_rest = true};
    part.cutting.depth_of_cut = one_of(random, {0.4, 0.75, 1.5});
    part.cutting.allowance = one_of(random, {0.0, 0.1, 0.3});
    if (random() % 5 == 0) part.stock.bore = Diameter(8);
    for (const Surface surface : {Surface::outside, Surface::bore}) {
        std::vector<Segment>& segments = part.segments_of(surface);
        const std::size_t count = surface == Surface::bore ? random() % 4 : 3 + random() % 4;
        for (int tries = 0; segments.size() < count && tries < 100; ++tries) {
            segments.push_back(surface == Surface::bore ? some_segment(10, stock - 9) : some_segment(stock - 8, stock));
            const PartShape shape = shape_of(part);
            if (!shape.outside.problems.empty() || !shape.bore.problems.empty()) segments.pop_back();
        }
    }
    return part;
}

TEST(RandomParts, WithBoresAndGroovesNeverGougeOrCollide) {
    const char* const wanted = std::getenv("TURNERY_RANDOM_PARTS");
    for (int seed = 0; seed < (wanted != nullptr ? std::stoi(wanted) : 40); ++seed) {
        std::mt19937 random(seed);
        const Part part = random_whole_part(random);
        EXPECT_EQ(faults_of(Job(part).check()), "")
            << "seed " << seed << '\n'
            << segment_table_text(part.segments, Units::mm) << segment_table_text(part.bore, Units::mm)
            << fmt::format(
                   "--stock-diameter {} --stock-bore {} --stock-face {} --depth-of-cut {} --allowance {} "
                   "--clear-rest{}",
                   part.stock.diameter->mm(), part.stock.bore.mm(), part.stock.face, part.cutting.depth_of_cut.value(),
                   part.cutting.allowance, part.part_off ? " --part-off" : "");
    }
}

TEST(Operations, EachKindIsLaidByOneKindOfWork) {
    std::vector<Operation::Kind> laid;
    for (const Work& work : all_work()) laid.insert(laid.end(), work.kinds.begin(), work.kinds.end());
    EXPECT_THAT(laid, testing::UnorderedElementsAreArray(operation_kinds));
}

}  // namespace
}  // namespace turnery::test
