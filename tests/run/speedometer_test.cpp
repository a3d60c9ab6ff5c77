#include "run/speedometer.hpp"

#include <gtest/gtest.h>

#include <cmath>

namespace turnery::test {
namespace {

// The slides go in steps of 5 µm, and are reported every so many milliseconds. They stop after 3 s.
double reading(Point velocity, int between_reports, int until = 2777) {
    const auto in_steps = [](double mm) { return std::floor(mm / 0.005) * 0.005; };
    Speedometer meter;
    for (int ms = 0; ms < until; ++ms) {
        const Point at = velocity * (std::min(ms - ms % between_reports, 3000) / 1000.0);
        meter.note(ms / 1000.0, {in_steps(at.z), in_steps(at.x)});
    }
    return meter.mm_per_second();
}

TEST(Speedometer, NeitherStepsNorSlowReportsSpoilIt) {
    EXPECT_NEAR(reading({-2, 0}, 1), 2, 0.02);
    EXPECT_NEAR(reading({0, -0.04}, 1), 0.04, 0.0004);
    EXPECT_NEAR(reading({-0.8, 0.6}, 1), 1, 0.01);
    EXPECT_NEAR(reading({-0.8, 0.6}, 200), 1, 0.01);
}

TEST(Speedometer, ItFallsWhenTheSlideStandsStill) {
    EXPECT_EQ(reading({0, 0}, 1), 0);
    EXPECT_LT(reading({-2, 0}, 1, 8000), 0.5);
}

}  // namespace
}  // namespace turnery::test
