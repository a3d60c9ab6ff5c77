#include <gmock/gmock.h>

#include "job/program.hpp"
#include "support/parts.hpp"
#include "support/rs274.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

// Every move of the path must come back in order, but for those shorter than the last written digit.
void expect_same_moves(const Path& path, const Canon& canon, double tolerance) {
    auto read = canon.moves.begin() + 2;  // the first two place the tool
    for (const Move& move : path.moves) {
        const auto matches = [&] {
            return read != canon.moves.end() && distance(read->end, move.curve.end) <= tolerance;
        };
        if (move.curve.length() < 3 * tolerance) {
            while (matches() && distance(read->end, move.curve.start) < 4 * tolerance) ++read;
            continue;
        }
        ASSERT_TRUE(matches()) << "no move to Z" << move.curve.end.z << " X" << move.curve.end.x;
        ASSERT_EQ(read->rapid, !move.feed);
        if (move.feed) {
            ASSERT_NEAR(read->feed, move.feed->rate, 0.003);
            ASSERT_EQ(read->per_rev, move.feed->per == Feed::Per::revolution);
        }
        if (read->turn != 0) {
            ASSERT_EQ(read->turn, move.curve.sweep > 0 ? 1 : -1);
            ASSERT_LE(distance(read->centre, move.curve.centre), 2 * tolerance);
        } else {
            ASSERT_LE(move.curve.length() * std::abs(move.curve.sweep) / 8, 0.001);
        }
        ++read;
    }
    EXPECT_EQ(read, canon.moves.end());
}

TEST(LinuxCnc, ReadsRandomJobsBackToTheSameMoves) {
    std::mt19937 random(7);
    for (int i = 0; i < 30; ++i) {
        Part part = random_part(random);
        if (i % 2 == 0) part.units = Units::inch;
        if (i % 3 == 0) part.cutting.finish_feed_per_rev = 0.05;
        if (i % 5 == 0) part.cutting.surface_speed = 80;
        const Job job(part);
        SCOPED_TRACE(i);
        // rs274 prints four places, of inches too.
        expect_same_moves(job.proven_path().path(), read_with_rs274(program_for(job, std::nullopt)),
                          i % 2 == 0 ? 0.002 : 0.0001);
    }
}

TEST(LinuxCnc, GetsSurfaceSpeedWithItsCap) {
    Part part = part_of("cylinder,5,10", 12);
    part.cutting.surface_speed = 80;
    part.cutting.max_rpm = 1500;
    const Canon canon = read_with_rs274(program_for(Job(part), Phase::finish));
    EXPECT_THAT(canon.calls, HasSubstr("SET_SPINDLE_MODE(0 1500.0"));
    EXPECT_EQ(canon.moves.back().spindle_speed, 80);
}

}  // namespace
}  // namespace turnery::test
