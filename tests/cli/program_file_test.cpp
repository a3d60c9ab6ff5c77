#include <gmock/gmock.h>

#include "job/open_part.hpp"
#include "platform/files.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

TEST(ProgramFile, ItsStockIsCheckedUnlessAnOptionGivesAnother) {
    const Scratch scratch;
    const std::string file = scratch.write(
        "p.ngc", "G18 G21 G7\nG0 X20 Z2 S500 M3\nG0 Z-9\nG1 X22 F30\nM2\n(TURNERY-SETTING STOCK-DIAMETER = 21 MM)\n");
    EXPECT_EQ(run_turnery({"plan", file}).status, 1) << "the rapid at diameter 20 runs into a bar of 21";
    EXPECT_EQ(run_turnery({"plan", file, "--stock-diameter", "16"}).status, 0);
}

TEST(ProgramFile, APartsNameAndNotesAreNeverTakenForSettings) {
    const Scratch scratch;
    const std::string part = scratch.path("p.turnery");
    const std::string file = scratch.path("p.ngc");
    const std::string words = "TURNERY-SETTING STOCK-DIAMETER = 90";
    ASSERT_EQ(run_turnery({"import", source_file("data/parts/morse-2-shank.turnery"), "-o", part, "--name", words,
                           "--notes", "(" + words + ")"})
                  .status,
              0);
    ASSERT_EQ(run_turnery({"gcode", part, "-o", file}).status, 0);
    ASSERT_THAT(read_file(file), testing::HasSubstr(words));
    EXPECT_EQ(open_part(file).part.stock.diameter, std::nullopt);
}

}  // namespace
}  // namespace turnery::test
