#include "part/grooves.hpp"

#include <gmock/gmock.h>

#include "support/parts.hpp"

namespace turnery::test {
namespace {

Part with_groove(Part part, Surface surface, std::size_t row, double from, const Segment& groove) {
    let_in_groove(part.segments_of(surface), row, shape_of(part).of(surface).shapes.at(row).value(), surface, from,
                  groove, Units::mm);
    part.clear_rest = true;
    return part;
}

const Segment three_by_twelve{.length = 3, .start_diameter = Diameter(12)};

TEST(Grooves, ACylinderIsSplitAndAllElseStaysWhereItWas) {
    const Part part = part_of("cylinder,20,16 h7,,,,C1,R0.5\ncone,5,,18", 18);
    EXPECT_EQ(with_groove(part, Surface::outside, 0, 5, three_by_twelve).segments,
              part_of("cylinder,5,16 h7,,,,C1\ncylinder,3,12\ncylinder,12,16 h7,,,,,R0.5\ncone,5,,18", 18).segments);
    const Part plain = part_of("cylinder,20,16\ncone,5,,18", 18);
    EXPECT_EQ(with_groove(plain, Surface::outside, 0, 17, three_by_twelve).segments,
              part_of("cylinder,17,16\ncylinder,3,12\ncone,5,16,18", 18).segments);
    EXPECT_EQ(with_groove(plain, Surface::outside, 0, 0, three_by_twelve).segments,
              part_of("cylinder,3,12\ncylinder,17,16\ncone,5,,18", 18).segments);
}

TEST(Grooves, OneThatDoesNotFitIsRefused) {
    const Part part = with_bore(part_of("cylinder,20,30\ncylinder,10 ±0.1,32\ncylinder,2,16", 32), "cylinder,20,16");
    EXPECT_THROW(with_groove(part, Surface::outside, 0, 18, three_by_twelve), InputError);
    EXPECT_THROW(with_groove(part, Surface::outside, 0, -1, three_by_twelve), InputError);
    EXPECT_THROW(with_groove(part, Surface::outside, 1, 2, three_by_twelve), InputError);
    EXPECT_THROW(with_groove(part, Surface::outside, 2, 0, three_by_twelve), InputError);
    EXPECT_THROW(with_groove(part, Surface::bore, 0, 5, three_by_twelve), InputError);
}

TEST(Grooves, CirclipAndORingGroovesHaveTheirPublishedSizes) {
    const auto text = [](const Segment& groove) {
        return field_text(groove, Field::length, Units::mm, Digits::shown) + ", " +
               field_text(groove, Field::start_diameter, Units::mm, Digits::shown);
    };
    EXPECT_EQ(text(circlip_groove(Surface::outside, Diameter(19.99))), "1.3 H13, 19 h11");
    EXPECT_EQ(text(circlip_groove(Surface::outside, Diameter(8))), "0.9 H13, 7.6 h10");
    EXPECT_EQ(text(circlip_groove(Surface::bore, Diameter(47))), "1.85 H13, 49.5 H12");
    EXPECT_THROW(circlip_groove(Surface::outside, Diameter(12.7)), InputError);
    for (const auto& [cord, depth, width] :
         {std::array{1.0, 0.7, 1.4}, {1.78, 1.3, 2.4}, {3.53, 2.7, 4.8}, {6.99, 5.8, 9.5}}) {
        const Segment groove = o_ring_groove(Surface::bore, Diameter(50), cord, Units::mm);
        EXPECT_NEAR(groove.start_diameter.value().radius() - 25, depth, 0.05);
        EXPECT_NEAR(groove.length.value(), width, 0.06);
    }
}

TEST(Grooves, OneForACirclipHasStraightWallsOrAWarning) {
    Shop shop{{}, standard_tools()};
    const auto job_for = [&](double seat) {
        const Part shaft = part_of(fmt::format("cylinder,12,{}", seat), seat + 2);
        return Job(with_groove(shaft, Surface::outside, 0, 3, circlip_groove(Surface::outside, Diameter(seat))), {},
                   shop);
    };
    for (const double seat : {8, 10, 12, 16, 20, 25}) {
        EXPECT_THAT(job_for(seat).warnings(), testing::ElementsAre(testing::HasSubstr("It needs a blade of"))) << seat;
    }
    shop.library.push_back({0.1, 90, 90, Tool::Kind::blade, 0.9, 8, 10, "Circlip blade"});
    shop.library.back().number = 99;
    for (const double seat : {8, 10, 12, 16, 20, 25, 30}) {
        const Job job = job_for(seat);
        ASSERT_TRUE(job.check().passed()) << seat << faults_of(job.check());
        EXPECT_THAT(job.warnings(), testing::IsEmpty()) << seat;
        // Just under the lip, the groove has its whole width.
        const double width = circlip_groove(Surface::outside, Diameter(seat)).length.value();
        const Outline bar(job.check().finish.surface);
        for (const double z : {-3.005, -2.995 - width}) EXPECT_GT(bar.clearance({z, seat / 2 - 0.03}), 0) << seat;
    }
}

TEST(Grooves, AReliefLetsAThreadBeCutToItsEnd) {
    for (const auto& [surface, size, name] : {std::tuple(Surface::outside, 6.0, "M6"),
                                              {Surface::outside, 10.0, "M10"},
                                              {Surface::outside, 20.0, "M20"},
                                              {Surface::outside, 12.0, "Tr12x3"},
                                              {Surface::outside, 12.0, "M12x0.75"},
                                              {Surface::bore, 22.5, "M24x1.5"}}) {
        Part part = surface == Surface::bore
                        ? with_bore(part_of("cylinder,30,34", 36), fmt::format("cylinder,20,{}\ncylinder,10,17", size))
                        : part_of(fmt::format("cylinder,20,{}\ncylinder,5,{}", size, size + 6), size + 8);
        part.segments_of(surface)[0].thread = name;
        const Segment relief = thread_relief(shape_of(part).of(surface).threads.at(0), Units::mm);
        const Job job(with_groove(part, surface, 0, 20 - relief.length.value(), relief));
        EXPECT_TRUE(job.check().passed()) << name << faults_of(job.check());
        EXPECT_THAT(job.warnings(), testing::IsEmpty()) << name;
    }
}

}  // namespace
}  // namespace turnery::test
