#include <gmock/gmock.h>

#include "storage/merge.hpp"
#include "storage/tool_library.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

using Tools = std::vector<Tool>;

Tool tool(int number, const char* name, double nose = 0.4) {
    return {.nose_radius = nose, .name = name, .number = number};
}

TEST(Merge, ChangesToDifferentToolsAreAllKept) {
    const auto both = merged({tool(1, "a"), tool(2, "b"), tool(3, "c"), tool(4, "d")},
                             {tool(1, "a", 0.8), tool(2, "b"), tool(4, "d")},
                             {tool(1, "a"), tool(2, "b", 0.2), tool(3, "c"), tool(5, "e")});
    EXPECT_EQ(both.value, (Tools{tool(1, "a", 0.8), tool(2, "b", 0.2), tool(5, "e")}));
    EXPECT_THAT(both.kept, ElementsAre("tool 2 (b) was changed", "tool 5 (e) was added", "tool 4 (d) was removed"));
    EXPECT_THAT(both.lost, IsEmpty());
}

TEST(Merge, EveryChangeToAToolThatWouldBeUndoneIsNamed) {
    const auto both = merged({tool(1, "a"), tool(2, "b"), tool(3, "c")}, {tool(1, "a", 0.8), tool(3, "c", 0.8)},
                             {tool(1, "a", 0.2), tool(2, "b", 0.2)});
    EXPECT_EQ(both.value, (Tools{tool(1, "a", 0.8), tool(3, "c", 0.8)}));
    EXPECT_THAT(both.lost, ElementsAre("tool 1 (a) was changed", "tool 2 (b) was changed", "tool 3 (c) was removed"));
}

TEST(Merge, TwoNewToolsWithOneNumberBothStay) {
    const auto both =
        merged({tool(1, "a")}, {tool(1, "a"), tool(2, "mine"), tool(3, "too")}, {tool(1, "a"), tool(2, "theirs")});
    EXPECT_EQ(both.value, (Tools{tool(1, "a"), tool(2, "theirs"), tool(3, "too"), tool(4, "mine")}));
    EXPECT_THAT(both.kept, ElementsAre("tool 2 (theirs) was added", HasSubstr("your mine becomes tool 4")));
}

TEST(Merge, ALibraryThatNobodyElseChangedIsSavedAsEdited) {
    const Tools before = {tool(1, "a"), tool(2, "b"), tool(3, "c"), tool(4, "d")};
    const Tools edited = {tool(1, "b"), tool(2, "a"), tool(3, "new"), tool(4, "d"), tool(5, "c")};
    EXPECT_EQ(merged(before, edited, before).value, edited);
}

TEST(Merge, AStaleCopyOfTheLibraryIsNotWrittenBack) {
    const Scratch scratch;
    const std::string file = scratch.path("tools.sqlite");
    const Tools as_read = load_tools(file);
    save_tools(file, {tool(1, "theirs")}, as_read);
    EXPECT_THAT(thrown<InputError>([&] { save_tools(file, {tool(1, "mine")}, as_read); }),
                HasSubstr("changed elsewhere"));
    EXPECT_EQ(load_tools(file), Tools{tool(1, "theirs")});
}

TEST(Merge, AMachineIsJoinedKeyByKey) {
    const Machine before = stock_machine("geared");
    Machine edited = before;
    Machine on_disk = before;
    edited.slides.z.backlash_steps = 8;
    edited.slides.x.travel = 70;
    on_disk.slides.z.backlash_steps = 9;
    on_disk.spindle.coolant = true;
    const auto both = merged(before, edited, on_disk);
    edited.spindle.coolant = true;
    EXPECT_EQ(both.value, edited);
    EXPECT_THAT(both.kept, ElementsAre("[spindle] coolant went from false to true"));
    EXPECT_THAT(both.lost, ElementsAre("[z] backlash_steps went from 6 to 9; yours is 8"));
}

}  // namespace
}  // namespace turnery::test
