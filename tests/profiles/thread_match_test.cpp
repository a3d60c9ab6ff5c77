// The sizes are from the tables of ISO 724, ISO 228, ISO 7, ISO 2904, ASME B1.1 and ASME B1.20.1.
#include "part/thread_match.hpp"

#include <gmock/gmock.h>

#include "part/thread_cut.hpp"

namespace turnery::test {
namespace {

// The names that fit. Each must also be accepted on a segment of the diameter that comes with it.
std::string named(const MeasuredThread& measured) {
    std::string names;
    for (const ThreadMatch& match : matching_threads(measured)) {
        names += (names.empty() ? "" : " or ") + match.name;
        const double rise = !measured.tapered ? 0 : measured.inside ? -1 : 1;
        const ThreadCut cut =
            thread_on({.thread = match.name}, {0, match.crest.radius()}, {-32, match.crest.radius() + rise},
                      measured.inside ? Surface::bore : Surface::outside, Units::mm);
        EXPECT_EQ(cut.starts, measured.starts);
        EXPECT_EQ(cut.left_hand, measured.left_hand);
    }
    return names;
}

MeasuredThread screw(double pitch, double crest, std::optional<double> angle = std::nullopt) {
    return {.pitch = pitch, .crest = Diameter(crest), .angle = angle};
}

MeasuredThread nut(double pitch, double crest) { return {.pitch = pitch, .crest = Diameter(crest), .inside = true}; }

TEST(ThreadMatch, ABasicProfileIsNamed) {
    EXPECT_EQ(named(screw(1.5, 10)), "M10");
    EXPECT_EQ(named(screw(1, 10)), "M10x1");
    EXPECT_EQ(named(screw(0.75, 42)), "M42x0.75");
    EXPECT_EQ(named(screw(25.4 / 13, 12.7)), "1/2-13 UNC");
    EXPECT_EQ(named(screw(25.4 / 32, 25.4)), "1-32 UN");
    EXPECT_EQ(named(screw(25.4 / 14, 20.955)), "G1/2");
    EXPECT_EQ(named(screw(3, 12)), "Tr12x3");
    EXPECT_EQ(named(nut(1.25, 6.647)), "M8");
    EXPECT_EQ(named(nut(25.4 / 19, 11.445)), "G1/4");
    EXPECT_EQ(named({.pitch = 1.5, .root = Diameter(8.16)}), "M10");
    EXPECT_EQ(named({.pitch = 1.5, .root = Diameter(10), .inside = true}), "M10");
}

TEST(ThreadMatch, ClearanceAndSharpCrestsAreAllowedFor) {
    for (const double crest : {9.6, 9.85, 10.32}) EXPECT_EQ(named(screw(1.5, crest)), "M10");
    for (const double crest : {8.16, 8.5, 8.78}) EXPECT_EQ(named(nut(1.5, crest)), "M10");
    EXPECT_EQ(named(screw(1.8, 20.8)), "G1/2");
    EXPECT_EQ(matching_threads(screw(1.5, 9.85)).at(0).crest.mm(), 9.85);  // 6g is 9.732 to 9.968
    EXPECT_EQ(matching_threads(screw(1.5, 9.6)).at(0).crest.mm(), 10);
    EXPECT_EQ(matching_threads(nut(1.5, 8.16)).at(0).crest.mm(), 8.376);
}

TEST(ThreadMatch, CloseNeighboursAreToldApartOrBothOffered) {
    EXPECT_EQ(named(screw(0.8, 4.826)), "M5");
    EXPECT_EQ(named(screw(25.4 / 32, 4.826)), "#10-32 UNF");
    EXPECT_EQ(named(screw(1.27, 6.35, 60)), "1/4-20 UNC");
    EXPECT_EQ(named(screw(1.27, 6.35, 55)), "1/4-20 BSW");
    EXPECT_EQ(named(screw(1.27, 6.35)), "1/4-20 BSW or 1/4-20 UNC");
    EXPECT_EQ(named(screw(2, 16, 30)), "Tr16x2");
    EXPECT_EQ(named(screw(2, 16)), "M16");
}

TEST(ThreadMatch, TheHandTheStartsAndATaperAreKept) {
    EXPECT_EQ(named({.pitch = 1.5, .crest = Diameter(16), .left_hand = true, .starts = 2}), "M16xPh3P1.5 LH");
    EXPECT_EQ(named({.pitch = 2, .crest = Diameter(8), .starts = 4}), "Tr8x8(P2)");
    EXPECT_EQ(named({.pitch = 25.4 / 19, .crest = Diameter(13.157 - 6.0 / 16), .tapered = true}), "R1/4");
    EXPECT_EQ(named({.pitch = 25.4 / 19, .crest = Diameter(11.445), .inside = true, .tapered = true}), "Rc1/4");
    EXPECT_EQ(named({.pitch = 25.4 / 18, .crest = Diameter(13.254), .tapered = true}), "1/4 NPT");
}

TEST(ThreadMatch, WhatNoStandardHasIsNotNamed) {
    EXPECT_EQ(named(screw(1.6, 10)), "");
    EXPECT_EQ(named(screw(1.5, 13)), "");
    EXPECT_EQ(named(screw(1.5, 10, 90)), "");
    EXPECT_EQ(named(screw(3, 12, 0)), "");
    EXPECT_EQ(named({.pitch = 1.5, .crest = Diameter(10), .root = Diameter(9.6)}), "");
    EXPECT_EQ(named({.pitch = 4, .crest = Diameter(19.8), .root = Diameter(12.7)}), "");  // a worm, and no Tr20x4
    EXPECT_EQ(named({.pitch = 1.5, .crest = Diameter(10.3), .root = Diameter(8.676)}), "");
    EXPECT_EQ(named(screw(1.6, 13)), "");  // near 1/2-16 BSF in both
    EXPECT_EQ(named({.pitch = 1.5}), "");
}

}  // namespace
}  // namespace turnery::test
