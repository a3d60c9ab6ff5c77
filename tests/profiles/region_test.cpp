#include <gmock/gmock.h>

#include <numbers>

#include "geometry/region.hpp"

namespace turnery::test {
namespace {

constexpr Stretch everywhere{-100, 100};

// The section of a tube: 20 long, from a radius of 2 to one of 10.
Region tube() { return {level(2, {-20, 0}), level(10, {-20, 0})}; }

TEST(Region, IsCutFromOutsideAndFromInside) {
    Region bar = tube();
    bar.cut(from_outside, level(8, {-5, 1}));
    bar.cut(from_inside, level(-3, {-10, 1}));
    EXPECT_NEAR(bar.area(everywhere), 160 - 5 * 2 - 10 * 1, 1e-9);
    EXPECT_EQ(height_at(bar.seen(from_outside), -4), 8);
    EXPECT_EQ(height_at(bar.seen(from_inside), -9), -3);
    EXPECT_EQ(height_at(bar.seen({.mirror_z = true}), 6), 10);
}

TEST(Region, FallsInTwoWhereTheCutsMeet) {
    Region bar = tube();
    bar.cut(from_inside, level(-6, {-15, 0}));
    bar.cut(from_outside, level(5, {-12, -10}));
    EXPECT_TRUE(clipped(bar.seen(from_outside), {-11.9, -10.1}).empty());
    EXPECT_NEAR(bar.area({-12, 0}), 10 * 4, 1e-9);
}

TEST(Region, KeepsWhatOverhangsAGrooveInItsEnd) {
    Region bar = tube();
    const Skyline round_groove = {{4, 8, Span::Shape::bowl, {6, -1}, 2}};
    bar.cut(from_the_end, round_groove);
    EXPECT_NEAR(bar.area(everywhere), 160 - 4 * 1 - 2 * std::numbers::pi, 1e-6);
    EXPECT_EQ(lowest(bar.seen(from_outside)), 10);
    const Skyline end = bar.seen(from_the_end);
    EXPECT_NEAR(height_at(end, 6), -3, 1e-6);
    EXPECT_NEAR(height_at(end, 7), -1 - std::sqrt(3), 1e-6);
    EXPECT_NEAR(height_at(end, 9), 0, 1e-9);
}

TEST(Region, IsCutFromTheChucksSideInAMirror) {
    Region bar = tube();
    bar.cut({.mirror_z = true, .swap = true}, level(15, {5, 11}));
    EXPECT_NEAR(bar.area({-20, -15}), 5 * 3, 1e-9);
    EXPECT_NEAR(bar.area({-15, 0}), 15 * 8, 1e-9);
}

}  // namespace
}  // namespace turnery::test
