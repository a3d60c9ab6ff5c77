#include <gmock/gmock.h>

#include <libintl.h>
#include <clocale>
#include <deque>

#include "editor/playback.hpp"
#include "editor/recovery.hpp"
#include "editor/segment_edits.hpp"
#include "editor/workbench.hpp"
#include "part/settings.hpp"
#include "support/parts.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

class Editing : public testing::Test {
protected:
    bool planned() {
        return eventually([&] {
            const std::scoped_lock lock(mutex);
            for (; !posted.empty(); posted.pop_front()) posted.front()();
            return !bench.planning();
        });
    }

    void type_stock(const char* text, const void* typist = nullptr) {
        bench.edit([&](Part& part) { type_setting(part, *find_setting("stock_diameter"), text); }, typist);
    }

    void SetUp() override { bench.open(Document(part_of("cylinder,10,10.001", 12))); }

    std::mutex mutex;
    std::deque<std::function<void()>> posted;
    Workbench bench{[this](std::function<void()> work) {
                        const std::scoped_lock lock(mutex);
                        posted.push_back(std::move(work));
                    },
                    stock_machine("geared")};
};

TEST_F(Editing, AStalePlanIsNeverGivenOutAsTheJob) {
    ASSERT_TRUE(planned());
    for (const char* diameter : {"14", "16", "18"}) type_stock(diameter);
    EXPECT_THROW(static_cast<void>(bench.job()), UnsafeError);
    ASSERT_TRUE(planned());
    EXPECT_EQ(bench.job()->setup().bar.radius(), 9);
    type_stock("1 8");
    ASSERT_TRUE(planned());
    EXPECT_THAT(thrown<InputError>([&] { static_cast<void>(bench.job()); }),
                HasSubstr("Stock diameter: '1 8' is not a number"));
}

TEST_F(Editing, TheProposalFollowsTheDrawingAndAChoiceThatIsChangedStays) {
    const auto draw = [&](const char* rows) {
        bench.edit([&](Part& part) { part.segments = part_of(rows, 0).segments; });
        EXPECT_THAT(bench.shape().outside.problems, testing::IsEmpty());
        return planned();
    };
    bench.open(Document(new_part(Units::mm)));
    ASSERT_TRUE(draw("cylinder,10,10"));
    EXPECT_EQ(bench.part().stock.diameter, Diameter(12));
    EXPECT_TRUE(bench.part().part_off);
    ASSERT_TRUE(draw("cylinder,10,20,,,,,C1"));
    EXPECT_EQ(bench.part().stock.diameter, Diameter(22));

    bench.edit([](Part& part) { part.part_off = false; });
    ASSERT_TRUE(draw("cylinder,10,16"));
    EXPECT_FALSE(bench.job()->part().part_off);
    type_stock("30");
    ASSERT_TRUE(draw("cylinder,10,10"));
    EXPECT_EQ(bench.job()->setup().bar.radius(), 15);
    type_stock("");
    ASSERT_TRUE(planned());
    EXPECT_EQ(bench.job()->setup().bar.radius(), 6);
}

TEST_F(Editing, ACutSettlesTheProposalAndLeavesNothingToSave) {
    bench.open(Document(Part{.segments = part_of("cylinder,10,10", 0).segments}));
    ASSERT_TRUE(planned());
    const std::shared_ptr<const Job> job = bench.job();
    bench.lock(true);
    bench.lock(false);
    EXPECT_TRUE(bench.part().operations_settled);
    EXPECT_EQ(bench.job(), job);
    EXPECT_FALSE(bench.document().modified() || bench.document().can_undo());
}

TEST_F(Editing, UndoGoesBackToTheStartAndTypingIsOneStep) {
    const Part first = bench.part();
    for (int i = 0; i < 500; ++i) bench.edit([&](Part& part) { part.name = std::to_string(i); });
    for (const char* typed : {"2", "25", "25.4"}) type_stock(typed, this);
    bench.undo();
    EXPECT_EQ(bench.part().stock.diameter, Diameter(12));
    for (int i = 0; i < 500; ++i) bench.undo();
    EXPECT_EQ(bench.part(), first);
    EXPECT_FALSE(bench.document().modified());
    bench.redo();
    EXPECT_EQ(bench.part().name, "0");
}

TEST_F(Editing, NothingChangesALockedPart) {
    type_stock("14");
    const Part before = bench.part();
    bench.lock(true);
    type_stock("20");
    bench.undo();
    bench.open(Document());
    EXPECT_EQ(bench.part(), before);
}

TEST_F(Editing, PlaybackRemovesStockAndPutsItBack) {
    ASSERT_TRUE(planned());
    Playback playback(bench.plan());
    const auto radius = [&] { return Outline(sides_through(playback.snapshot().bar.at(0))).nearest({-5, 7}).place.x; };
    playback.step(true);
    EXPECT_EQ(playback.pass(), 1U);
    EXPECT_NEAR(radius(), 5.55, 0.052);  // 0.8 mm comes off in two layers, of which neither is over 0.5 mm
    playback.seek(playback.seconds());
    EXPECT_NEAR(radius(), 5, 0.002);
    playback.seek(0);
    EXPECT_NEAR(radius(), 6, 0.002);
}

TEST(SegmentEdits, ChangingTheKindKeepsTheEnds) {
    Segment segment = part_of("cone,4,10,,,45", 20).segments[0];
    change_kind(segment, SegmentKind::convex, shape_of(segment, std::nullopt, Units::mm));
    EXPECT_NEAR(segment.end_diameter.value().mm(), 18, 1e-9);
    EXPECT_FALSE(is_open(segment, Field::angle));
    EXPECT_TRUE(is_open(segment, Field::radius));
}

TEST(Recovery, LeavesAloneTheWorkOfAnEditorThatIsStillRunning) {
    const Scratch scratch;
    Document document;
    document.change(part_of("cylinder,1,1", 2));
    {
        Recovery running(scratch.path());
        running.keep(document);
        EXPECT_EQ(scratch.file_count(), 1U);
        EXPECT_FALSE(Recovery(scratch.path()).rescue());
    }
    EXPECT_EQ(scratch.file_count(), 0U);
}

TEST(Recovery, ASaveDuringTheWritingOfACopyLeavesNoCopy) {
    const Scratch scratch;
    Document document;
    document.change(part_of("cylinder,1,1", 2));
    Recovery recovery(scratch.path());
    std::atomic<bool> written = false;
    ASSERT_TRUE(recovery.keep_in_background(document, [&](const std::string& failure) { written = failure.empty(); }));
    recovery.keep(Document(document.part()));
    EXPECT_TRUE(written);
    EXPECT_EQ(scratch.file_count(), 0U);
}

TEST(Translation, ACatalogueReplacesMessagesAndABrokenOneFallsBack) {
    const Scratch scratch;
    const std::string catalogue = scratch.write("de/LC_MESSAGES/turnery.mo", "");
    const std::string source = scratch.write("de.po",
                                             "msgid \"{} s\"\nmsgstr \"{} Sek.\"\nmsgid \"Length\"\nmsgstr \"Laenge\"\n"
                                             "msgid \"{} min {:02} s\"\nmsgstr \"{} {} {}\"\n");
    ASSERT_EQ(run_program({"msgfmt", "-o", catalogue, source}).status, 0);
    // A small system has no other locale than C.utf8, in which a newer C library never translates. So it is renamed.
    std::filesystem::create_symlink("/usr/lib/locale/C.utf8/LC_MESSAGES/SYS_LC_MESSAGES",
                                    scratch.path("de/LC_MESSAGES/SYS_LC_MESSAGES"));
    setenv("LOCPATH", scratch.path().c_str(), 1);
    ASSERT_NE(std::setlocale(LC_MESSAGES, "de"), nullptr);
    unsetenv("LOCPATH");
    bindtextdomain(text_domain, scratch.path().c_str());
    EXPECT_EQ(shown_duration(5), "5 Sek.");
    EXPECT_EQ(label_of(Field::length), "Laenge");
    EXPECT_EQ(shown_duration(65), "1 min 05 s");
    std::setlocale(LC_MESSAGES, "C");
}

}  // namespace
}  // namespace turnery::test
