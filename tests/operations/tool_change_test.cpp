#include <gmock/gmock.h>

#include "job/program.hpp"
#include "platform/files.hpp"
#include "run/machine_needs.hpp"
#include "run/rehearsal.hpp"
#include "run/run_control.hpp"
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
    const RunResult result = rehearse(prepare_cut(std::make_shared<const Job>(part, Origin{}, measured), {}), machine);
    ASSERT_EQ(result.segments.size(), 2U);
    for (const SegmentError& error : result.segments) EXPECT_LT(error.worst(), machine.slides.z.step());
}

TEST_F(ToolChange, TheMachineWaitsClearOfTheBarWithTheSpindleOff) {
    const auto job = std::make_shared<const Job>(part, Origin{}, measured);
    RunControl control(
        std::make_shared<SimulatedDrive>(machine, job->setup().bar(), part.tool, job->planned_path().start));
    control.start(prepare_cut(job, {}));
    double now = 0;
    while (control.status().state != RunState::waiting && now < 1000) control.poll(now += 0.1);
    const RunStatus waiting = control.status();
    EXPECT_THAT(waiting.prompt, HasSubstr("Spot drill 6 mm"));
    EXPECT_GT(waiting.drive.tip.z, 20);
    EXPECT_EQ(waiting.drive.outputs.rotation, Spindle::Rotation::stopped);
    control.poll(now + 600);
    EXPECT_EQ(control.status().drive.tip, waiting.drive.tip);
    control.resume();
    EXPECT_NEAR(control.status().drive.tip.x - waiting.drive.tip.x, 1.7, 1e-9);
}

TEST_F(ToolChange, ABoringPassCanBeRestartedAndIsLeftAlongTheBed) {
    const auto job = std::make_shared<const Job>(part);
    const std::vector<Pass>& passes = job->planned_path().passes;
    const auto boring = std::find_if(passes.begin(), passes.end(), [&](const Pass& pass) {
        return job->setup().operations[pass.operation].kind == Operation::Kind::finish_bore;
    });
    ASSERT_NE(boring, passes.end());
    EXPECT_EQ(prepare_cut(job, {.from_pass = boring - passes.begin()}).path.passes.front().tool, boring->tool);
    for (const Move& move : way_back({-4, 5.25}, retreat_from(*boring, *job), {30, 20}).moves) {
        EXPECT_TRUE(move.curve.end.x <= 5.25 || move.curve.start.z > 0);
    }
}

TEST_F(ToolChange, ARealMachineRefusesWhatItCannotDo) {
    const auto refusal = [&](const Part& each, const Shop& shop) {
        return thrown<UnsafeError>(
            [&] { require_machine_can(machine, prepare_cut(std::make_shared<const Job>(each, Origin{}, shop), {})); });
    };
    EXPECT_THAT(refusal(part, {}), HasSubstr("has not been measured"));
    EXPECT_THAT(refusal(part_of("cylinder,12,10,,,,,,M10 L8", 12), measured), HasSubstr("Thread outside"));
    const std::string start = "G18 G21 G7 T1 M6\nM3 S200 G0 X20 Z2\nG1 Z1 F50\n";
    EXPECT_THAT(refusal({.program = ProgramSource{start + "G33 Z-5 K1\nM2"}}, {}), HasSubstr("line 4"));
    EXPECT_THAT(refusal({.program = ProgramSource{start + "T2 M6\nM3\nG0 X22 Z3\nM2"}}, {}),
                HasSubstr("changes tools"));
    EXPECT_THROW(require_outside_bar({-4, 2}, setup_of(part)), UnsafeError);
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
