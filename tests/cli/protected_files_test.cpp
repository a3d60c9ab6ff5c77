#include <gmock/gmock.h>

#include "platform/files.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

void expect_refused(const Finished& done) {
    EXPECT_EQ(done.status, 2);
    EXPECT_THAT(done.err, HasSubstr("the command needs that file"));
}

TEST(ProtectedFiles, TheVirtualBoardDoesNotLogOverItsMachineOrItsPort) {
    const Scratch scratch;
    const std::string text = read_file(source_file("data/machines/geared.toml"));
    const std::string machine = scratch.write("my.toml", text);
    std::filesystem::create_symlink("my.toml", scratch.path("soft.csv"));
    std::filesystem::create_hard_link(machine, scratch.path("hard.csv"));
    for (const char* log : {"./my.toml", "soft.csv", "hard.csv", "port"}) {
        SCOPED_TRACE(log);
        expect_refused(run_program({"timeout", "10", program("turnery-virtual-board"), "--pty", scratch.path("port"),
                                    "--machine", machine, "--pulses", scratch.path(log)}));
    }
    EXPECT_EQ(read_file(machine), text);
}

TEST(ProtectedFiles, AnOutputDoesNotTakeThePlaceOfALibraryThatIsNotYetSaved) {
    const Scratch scratch;
    scratch.write("turnery/window.ini", "");
    std::filesystem::create_symlink("turnery/tools.sqlite", scratch.path("out.ngc"));
    expect_refused(run_program(
        {program("turnery"), "gcode", source_file("data/parts/handle.turnery"), "-o", scratch.path("out.ngc")},
        {"XDG_CONFIG_HOME=" + scratch.path()}));
    EXPECT_FALSE(std::filesystem::exists(scratch.path("turnery/tools.sqlite")));
}

TEST(ProtectedFiles, APulseLogIsNotWrittenDownTheSerialPort) {
    const Scratch scratch;
    const std::string port = scratch.path("port");
    const Process board({program("turnery-virtual-board"), "--pty", port});
    ASSERT_TRUE(eventually([&] { return std::filesystem::exists(port); }));
    expect_refused(run_turnery({"run", source_file("data/parts/morse-2-shank.turnery"), "--machine", "geared", "--port",
                                port, "--tool-at", "30,5", "--last-moves", "z+,x+", "--yes", "--pulses", port}));
}

}  // namespace
}  // namespace turnery::test
