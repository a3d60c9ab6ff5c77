#include "editor/operation_time.hpp"

#include <gtest/gtest.h>

#include "support/parts.hpp"

namespace turnery::test {
namespace {

Plan plan_of(const Part& part) {
    const auto job = std::make_shared<const Job>(part);
    return {job, job, std::make_shared<Timeline>(nominal_course(job->planned_path(), stock_machine("geared")))};
}

TEST(OperationTime, ATypedTimeSetsTheFeedThatGivesIt) {
    for (const auto& [typed, seconds] : {std::pair("2:30", 150), {" 45 s", 45}, {"600", 600}}) {
        Part part = part_of("cylinder,20,16\ncone,5,16,20", 22);
        const Plan before = plan_of(part);
        part.operations = before.job->setup().choices;
        const auto rough = static_cast<std::size_t>(before.job->setup().find(Operation::Kind::rough_outside) -
                                                    before.job->setup().operations.data());
        part.operations.at(rough).figures[Figure::feed] = feed_for_time(before, rough, typed);
        const OperationTime time = time_of_operation(plan_of(part), rough).value();
        EXPECT_NEAR(time.whole(), seconds, 1 + 0.01 * seconds);
    }
}

TEST(OperationTime, WhatIsNoTimeOrCannotBeMetIsRefused) {
    Part part = part_of("cylinder,15,12", 14);
    part.segments[0].thread = "M12";
    const Plan plan = plan_of(part);
    for (const char* const typed : {"", "1.30", "1:5", "1:75", "-20", "2 min", "0"})
        EXPECT_THROW(feed_for_time(plan, 0, typed), InputError) << typed;
    EXPECT_THROW(feed_for_time(plan, plan.job->setup().operations.size() - 1, "5:00"), InputError);
}

}  // namespace
}  // namespace turnery::test
