#include <gtest/gtest.h>
#include <sys/wait.h>

#include "platform/process.hpp"

namespace turnery::test {
namespace {

constexpr Caps roomy{std::size_t{256} << 20, 600};

TEST(CappedRun, PassesMoreThanAPipeHolds) {
    const std::string input(3'000'000, 'x');
    const CappedRun run = run_capped({"/bin/cat"}, input, roomy);
    EXPECT_EQ(run.end, CappedRun::End::exited);
    EXPECT_TRUE(run.output == input);
}

TEST(CappedRun, TellsEachWayOfEnding) {
    EXPECT_EQ(run_capped({"/bin/sh", "-c", "exit 12"}, "", roomy).status, 12);
    EXPECT_EQ(run_capped({"/bin/sh", "-c", "kill -SEGV $$"}, "", roomy).end, CappedRun::End::crashed);
    EXPECT_EQ(run_capped({"/bin/sleep", "600"}, "", {roomy.memory, 1}).end, CappedRun::End::out_of_time);
    EXPECT_EQ(run_capped({"/no/such/program"}, "", roomy).end, CappedRun::End::not_started);
}

TEST(CappedRun, AWatchThatThrowsLeavesNoProgramBehind) {
    const auto watch = [](std::size_t bytes) {
        if (bytes == 2) throw std::logic_error("cancelled");
    };
    EXPECT_THROW(run_capped({"/bin/sh", "-c", "printf .. >&3; exec sleep 6000"}, "", roomy, watch), std::logic_error);
    EXPECT_EQ(waitpid(-1, nullptr, WNOHANG), -1);
}

TEST(CappedRun, HoldsTheProgramToItsMemory) {
    const auto with_buffer = [](const std::string& size) { return run_capped({"/bin/dd", "bs=" + size}, "x", roomy); };
    EXPECT_EQ(with_buffer("10M").output, "x");
    EXPECT_NE(with_buffer("500M").status, 0);
}

}  // namespace
}  // namespace turnery::test
