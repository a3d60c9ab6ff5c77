#include <gmock/gmock.h>

#include <deque>

#include "storage/tool_library.hpp"
#include "support/process.hpp"
#include "tooling/standard_tools.hpp"

namespace turnery::test {
namespace {

TEST(SharedLibrary, CommandsThatRunAtOnceAllKeepTheirTools) {
    const Scratch scratch;
    std::deque<Process> commands;
    for (const std::string name : {"a", "b", "c", "d", "e", "f"}) {
        commands.emplace_back(std::vector<std::string>{program("turnery"), "tools", "--kind", "turning", "--add", name},
                              std::vector{"XDG_CONFIG_HOME=" + scratch.path()});
    }
    for (Process& command : commands) EXPECT_EQ(command.wait().status, 0) << command.err();
    EXPECT_EQ(load_tools(scratch.path("turnery/tools.sqlite")).size(), standard_tools().size() + commands.size());
}

TEST(SharedLibrary, ARefusedFirstChangeLeavesTheStandardTools) {
    const Scratch scratch;
    EXPECT_EQ(
        run_program({program("turnery"), "tools", "--remove", "none"}, {"XDG_CONFIG_HOME=" + scratch.path()}).status,
        2);
    EXPECT_EQ(load_tools(scratch.path("turnery/tools.sqlite")), standard_tools());
}

}  // namespace
}  // namespace turnery::test
