#include <gmock/gmock.h>

#include <nlohmann/json.hpp>

#include "platform/files.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

using Json = nlohmann::json;

constexpr const char* headings = "kind,length,start_diameter,end_diameter,radius,angle\n";

class CommandLine : public testing::Test {
protected:
    static Json report(std::vector<std::string> words) {
        words.emplace_back("--json");
        const Finished done = run_turnery(words);
        EXPECT_EQ(done.status, 0) << done.err;
        return Json::parse(done.out);
    }

    void expect_refusal(const std::string& rows, const std::vector<std::string>& options, const std::string& cause,
                        int status = 2) {
        const std::string table = scratch.write("bad.csv", headings + rows);
        for (std::vector<std::string> words :
             {std::vector<std::string>{"gcode", table, "-o", scratch.path("out")},
              std::vector<std::string>{"run", table, "--pulses", scratch.path("out")}}) {
            words.insert(words.end(), options.begin(), options.end());
            const Finished done = run_turnery(words);
            EXPECT_EQ(done.status, status) << done.err;
            EXPECT_THAT(done.err, HasSubstr(cause));
            EXPECT_FALSE(std::filesystem::exists(scratch.path("out")));
        }
    }

    Scratch scratch;
    std::string morse = source_file("data/parts/morse-2-shank.csv");
    std::string saved = scratch.path("morse.turnery");
};

TEST_F(CommandLine, AMorseShankIsSavedReloadedRoughedFinishedAndMeasured) {
    ASSERT_EQ(run_turnery({"import", morse, "-o", saved, "--stock-diameter", "20", "--stock-face=1", "--allowance=0.1"})
                  .status,
              0);
    ASSERT_EQ(run_turnery({"export", saved, "-o", scratch.path("again.csv")}).status, 0);
    EXPECT_EQ(read_file(scratch.path("again.csv")), read_file(morse));

    const Json rough = report({"run", saved, "--phase", "rough"});
    EXPECT_GT(rough["segments"][0]["least_error"], 0.1 - 0.0094);
    EXPECT_LT(rough["segments"][0]["most_error"], 0.2);
    const Json finish = report({"run", saved, "--phase", "finish", "--pulses", scratch.path("pulses.csv")});
    EXPECT_GT(finish["segments"][0]["least_error"], -0.0094);
    EXPECT_LT(finish["segments"][0]["most_error"], 0.0094);
    EXPECT_NEAR(finish["path_error"]["z"]["max"], 0.5 / 80, 1e-6);
    EXPECT_NEAR(finish["path_error"]["z"]["rms"], 1 / (80 * std::sqrt(12)), 0.0005);
    const std::string log = read_file(scratch.path("pulses.csv"));
    EXPECT_EQ(std::count(log.begin(), log.end(), '\n'),
              2 + finish["pulses"]["z"].get<int>() + finish["pulses"]["x"].get<int>());
}

TEST_F(CommandLine, OptionsOverrideThePartFileInItsUnits) {
    ASSERT_EQ(run_turnery({"import", scratch.write("pin.csv", std::string(headings) + "cylinder,1,0.5"), "-o", saved,
                           "--units=inch", "--stock-diameter=1", "--rough-feed-per-rev=0.004"})
                  .status,
              0);
    const Json plan = report({"plan", saved, "--stock-diameter=3/4", "--rough-feed=100mm/min"});
    EXPECT_NEAR(plan["settings"]["stock_diameter"], 19.05, 1e-9);
    EXPECT_EQ(plan["length"], 25.4);
    EXPECT_FALSE(plan["settings"].contains("rough_feed_per_rev"));
}

TEST_F(CommandLine, BadInputGivesStatus2TheCauseAndNoFile) {
    const std::vector<std::string> stock{"--stock-diameter=20"};
    expect_refusal("cylinder,5,10\ncylinder,-1", stock, "bad.csv, row 3 (segment 2), length: -1 mm is out of range");
    expect_refusal("convex,6,0,14,2", stock, "row 2 (segment 1), radius: a radius of 2 mm cannot span");
    expect_refusal("cylinder,5,21", stock, "larger than the stock");
    expect_refusal("barrel,5,10", stock, "row 2: unknown kind 'barrel'");
    expect_refusal("", stock, "no segments");
    expect_refusal("cylinder,5,10", {"--no-auto"}, "--stock-diameter");
    expect_refusal("cylinder,5,10", {"--stock-diameter=nan"}, "'nan' is not a number");
    expect_refusal("cylinder,5,10", {stock[0], "--depth-of-cut=0"},
                   "--depth-of-cut (depth of cut): 0 mm is out of range");
    expect_refusal("cylinder,5,10", {stock[0], "--approach-angle=130"}, "would rub");
    expect_refusal("cylinder,5,10", {stock[0], "--feed=1"}, "--feed");
    expect_refusal("cylinder,5,10", {stock[0], "--machine", scratch.write("m.toml", "[z]\nlead_m = 1")},
                   "did you mean lead_mm?");
}

TEST_F(CommandLine, AnUnsafeJobGivesStatus1AndNoFile) {
    expect_refusal("cylinder,5,10", {"--stock-diameter=20", "--stickout=5"}, "the tool meets the chuck", 1);
    expect_refusal("cylinder,1500,19", {"--stock-diameter=20", "--machine=geared"}, "of Z travel", 1);
}

TEST_F(CommandLine, UnreachableMaterialIsAWarning) {
    const Finished done = run_turnery({"gcode", source_file("data/parts/ball-knob.csv"), "--stock-diameter=22"});
    EXPECT_EQ(done.status, 0);
    EXPECT_THAT(done.err, HasSubstr("the tools cannot reach from Z-15."));
    EXPECT_THAT(done.out, HasSubstr("G3 "));
}

TEST_F(CommandLine, NeverWritesOverItsInput) {
    const std::string table = scratch.write("pin.csv", read_file(morse));
    EXPECT_EQ(run_turnery({"run", table, "--stock-diameter=20", "--pulses", table}).status, 2);
    EXPECT_EQ(run_turnery({"import", table, "-o", table}).status, 2);
    EXPECT_EQ(read_file(table), read_file(morse));
}

TEST_F(CommandLine, TheDrawingIsWellFormedWhateverTheName) {
    const std::string svg = scratch.path("plan.svg");
    ASSERT_EQ(
        run_turnery({"plan", morse, "--stock-diameter=20", "--svg", svg, "--name", "</title><b>&\x01\xFF"}).status, 0);
    const Finished title = run_program({"xmllint", "--xpath", "string(/*/*[local-name()='title'])", svg});
    EXPECT_THAT(title.out, HasSubstr("</title><b>& \uFFFD")) << title.err;
    for (const char* id : {"stock", "part", "unreachable", "rough", "finish", "rapid"}) {
        EXPECT_THAT(read_file(svg), HasSubstr(std::string("id=\"") + id + '"'));
    }
    EXPECT_THAT(read_file(svg), HasSubstr("L-65.024 -8.89"));
}

TEST_F(CommandLine, EveryCommandsHelpHasAnExample) {
    for (const std::string command : {"import", "export", "plan", "gcode", "run"}) {
        EXPECT_THAT(run_turnery({command, "--help"}).out, HasSubstr("Example:\n  turnery " + command));
    }
}

TEST_F(CommandLine, ABoredPartIsSavedWithItsOperations) {
    const std::string outside = scratch.write("bush.csv", std::string(headings) + "cylinder,10,20\n");
    const std::string bore = scratch.write("bore.csv", std::string(headings) + "cylinder,10,10\n");
    const std::string file = scratch.path("bush.turnery");
    ASSERT_EQ(run_turnery({"import", outside, "-o", file, "--bore", bore, "--stock-diameter", "22", "--part-off",
                           "--without", "face", "--order", "rough-outside,drill", "--retool", "finish-outside=3"})
                  .status,
              0);
    const Json ran = report({"run", file});
    std::string operations;
    for (const Json& each : ran["operations"])
        operations += each["kind"].get<std::string>() + '=' + each["tool_name"].get<std::string>().substr(0, 5) + ' ';
    EXPECT_EQ(operations,
              "rough-outside=SDJCR spot-drill=Spot  drill=Drill rough-bore=S06H- finish-bore=S06H- "
              "finish-outside=SVJBR part-off=Blade ");
    EXPECT_EQ(ran["segments"][1]["surface"], "bore");
    EXPECT_THAT(run_turnery({"plan", file, "--without", "groove"}).err, HasSubstr("no operation"));
}

}  // namespace
}  // namespace turnery::test
