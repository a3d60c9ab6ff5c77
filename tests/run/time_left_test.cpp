#include "run/time_left.hpp"

#include <gtest/gtest.h>

#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

TEST(TimeLeft, TheOverrideChangesAFeedButNotAThreadAndNeverHurriesARapid) {
    const Machine machine = stock_machine("geared");
    const auto left = [&](std::optional<Feed> feed, double share) {
        const Path path{{0, 5}, {{line({0, 5}, {-60, 5}), feed, {.rpm = 60}}}, {Pass{}}};
        return TimeLeft(path, machine).seconds(0, 0.5, share);
    };
    EXPECT_NEAR(left(Feed{60}, 1.5), 20, 0.1);
    EXPECT_NEAR(left(Feed{1, Feed::Per::thread}, 1.5), 30, 0.1);
    EXPECT_EQ(left(std::nullopt, 1.5), left(std::nullopt, 1));
    EXPECT_EQ(left(std::nullopt, 0.5), 2 * left(std::nullopt, 1));
}

}  // namespace
}  // namespace turnery::test
