// A job is planned for the tools that the library has today, and for no others in their names.
#include <gmock/gmock.h>

#include "job/process/search.hpp"
#include "job/program.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

class LibraryTools : public testing::Test {
protected:
    LibraryTools() { part.part_off = true; }

    [[nodiscard]] Job job() const { return Job(part, {}, shop); }
    Tool& numbered(int number) { return shop.library.at(number - 1); }

    Part part = part_of("cone,5,10,20\ncylinder,10,20", 22);
    Shop shop;
};

TEST_F(LibraryTools, APartThatNamesNoToolGetsTheReferenceToolAsItIsNow) {
    numbered(1).nose_radius = 0.2;
    EXPECT_EQ(job().setup().tool, numbered(1));
    std::swap(numbered(1).offset, numbered(4).offset);
    EXPECT_EQ(job().setup().tool, numbered(4));
}

TEST_F(LibraryTools, ASavedPartFollowsChangesToItsToolsAndSaysSo) {
    part = settled(part, shop);
    numbered(1).approach_angle = 95;
    numbered(1).number = 70;
    EXPECT_EQ(job().setup().tool, numbered(1));
    EXPECT_THAT(job().warnings(), IsEmpty());
    EXPECT_THAT(job().notes(), Contains(HasSubstr("has changed in the library")));
}

TEST_F(LibraryTools, ARenamedToolIsStillFound) {
    part = settled(part, shop);
    numbered(1).name = "The usual one";
    EXPECT_EQ(job().setup().tool, numbered(1));
    EXPECT_THAT(job().warnings(), IsEmpty());
}

TEST_F(LibraryTools, OneThatHasGoneIsNotCalledByTheNumberOfItsSuccessor) {
    part = settled(part, shop);
    numbered(1) = {0.8, 95, 80, Tool::Kind::turning, 0, 15, 12, "New", 1, Point{}};
    const Tool used = job().setup().tool;
    EXPECT_EQ(used.number, shop.library.size() + 1);
    EXPECT_FALSE(used.offset);
    EXPECT_THAT(job().warnings(), ElementsAre(HasSubstr("the library has no such tool")));
}

TEST_F(LibraryTools, OneThatIsGivenByItsAnglesHasANumberOfItsOwn) {
    part.tool.nose_radius = 0.8;
    const std::string program = program_for(job(), std::nullopt);
    EXPECT_THAT(program, HasSubstr(fmt::format("T{} M6", shop.library.size() + 1)));
    EXPECT_THAT(program, testing::Not(HasSubstr("T1 M6")));
    EXPECT_THAT(job().warnings(), IsEmpty());
}

TEST_F(LibraryTools, FiguresThatChangeNothingLeaveItTheLibrarys) {
    part.tool = {std::nullopt, 0.4, 93, 55};
    EXPECT_EQ(job().setup().tool, numbered(1));
}

TEST_F(LibraryTools, OneThatIsGivenByItsAnglesTakesNoOffsetInSilence) {
    part.tool.nose_radius = 0.8;
    for (Tool& tool : shop.library) tool.offset = Point{1, 2};
    EXPECT_THAT(job().warnings(), ElementsAre(HasSubstr("offsets are taken to be measured from it")));
    part.part_off = false;
    EXPECT_FALSE(job().setup().tool.offset);
}

TEST_F(LibraryTools, WithNoTurningToolThereIsNoJobButByAngles) {
    part.part_off = false;
    shop.library.clear();
    EXPECT_THAT(thrown<InputError>([&] { static_cast<void>(job()); }), HasSubstr("a tool of the kind turning"));
    part.tool.nose_radius = 0.4;
    EXPECT_TRUE(job().check().passed());
}

TEST(Holders, OnlyANeutralInsertsStandsAheadOfItsTip) {
    Part part = part_of("cylinder,10,35", 40);
    part.stock.face = 1;
    part.tool.chosen = standard("SVJBR");
    EXPECT_EQ(faults_of(Job(part).check()), "");
    part.tool.chosen = standard("SRDCN");
    EXPECT_THAT(faults_of(Job(part).check()), HasSubstr("holder"));
}

}  // namespace
}  // namespace turnery::test
