#include <gmock/gmock.h>

#include "job/program.hpp"
#include "platform/files.hpp"
#include "run/rehearsal.hpp"
#include "storage/tool_library.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

class ToolChange : public testing::Test {
protected:
    ToolChange() {
        part.bore = part_of("cylinder,6,10.5", 0).segments;
        part.part_off = true;
        for (Tool& tool : measured.library) tool.offset = tool.number == 1 ? Point{} : Point{-0.31 * tool.number, 1.7};
    }

    Part part = part_of("cylinder,6,14", 15);
    Shop measured;
    Machine machine = stock_machine("geared");
};

TEST_F(ToolChange, OffsetsAreAppliedSoThatThePartComesOutRight) {
    const RunResult result = Rehearsal(std::make_shared<const Job>(part, Origin{}, measured), {}, machine).run();
    ASSERT_EQ(result.segments.size(), 2U);
    for (const SegmentError& error : result.segments) EXPECT_LT(error.worst(), machine.slides.z.step());
}

TEST_F(ToolChange, AGrblProgramPausesAndTakesTheOffsetOffItsCoordinates) {
    const std::string text = program_for(Job(part, {}, measured), std::nullopt, Dialect::grbl);
    EXPECT_THAT(text, HasSubstr("Drill 10 mm)\nM0"));
    EXPECT_THAT(text, HasSubstr("X-1.7")) << "the drill is on the axis";
}

TEST(ToolLibrary, OfFormat1OpensWithItsOwnContents) {
    const Scratch scratch;
    const std::vector<Tool> tools =
        load_tools(scratch.write("t", read_file(source_file("tests/files/format-1-tools.sqlite"))));
    ASSERT_EQ(tools.size(), 33U);
    EXPECT_EQ(tools[10].offset, (Point{1.25, -0.2}));
    EXPECT_TRUE(std::equal(
        tools.begin(), tools.end(), standard_tools().begin(),
        [](const Tool& saved, const Tool& now) { return saved.same_shape(now) && saved.number == now.number; }))
        << "the standard tools keep their numbers";
}

TEST(ToolLibrary, KeepsWhatIsSavedAndRefusesAClash) {
    const Scratch scratch;
    const std::string file = scratch.path("tools.sqlite");
    std::vector<Tool> tools = load_tools(file);
    EXPECT_FALSE(std::filesystem::exists(file));
    tools[2].name = "'); DROP TABLE tool; --";
    tools[2].offset = {1.25, -3};
    save_tools(file, tools);
    std::vector<Tool> clashing = tools;
    clashing[3].number = 1;
    EXPECT_THROW(save_tools(file, clashing), InputError);
    EXPECT_EQ(load_tools(file), tools);
}

}  // namespace
}  // namespace turnery::test
