#include <gmock/gmock.h>

#include "editor/recovery.hpp"
#include "job/open_part.hpp"
#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "storage/fingerprint.hpp"
#include "storage/part_file.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

namespace fs = std::filesystem;

class ChangedFile : public testing::Test {
protected:
    void SetUp() override { save_part_file(part_of("cylinder,10,10", 12), file); }

    static Document opened(const std::string& name) {
        return Document(open_part(name).part, name, fingerprint_of(name));
    }

    [[nodiscard]] Document edited(const std::string& notes) const {
        Document document = opened(file);
        Part part = document.part();
        part.notes = notes;
        document.change(part);
        return document;
    }

    // A copy of what an editor keeps, as it would be left if the editor died.
    fs::path crash_with(const Document& document) {
        Recovery recovery(scratch.path("running"));
        recovery.keep(document);
        fs::copy(scratch.path("running"), scratch.path("dead"), fs::copy_options::recursive);
        return scratch.path("dead");
    }

    Scratch scratch;
    std::string file = scratch.path("pin.turnery");
};

TEST_F(ChangedFile, TheSecondOfTwoWindowsDoesNotSaveOverTheFirstUntilToldTo) {
    Document second = edited("second");
    edited("first").save_as(file);
    fs::create_symlink(file, scratch.path("link.turnery"));
    for (const std::string& name : {file, scratch.path("link.turnery")})
        EXPECT_THROW(second.save_as(name), ChangedOnDisk);
    EXPECT_EQ(load_part_file(file).notes, "first");
    EXPECT_TRUE(second.modified());
    second.save_as(file, standard_tools(), IfChanged::replace);
    EXPECT_EQ(load_part_file(file).notes, "second");
    EXPECT_NO_THROW(second.save_as(file));
}

TEST_F(ChangedFile, AChangeThatKeepsTheSizeAndTheTimeIsNoticed) {
    const std::string program = scratch.write("p.ngc", "G0 X20\n");
    Document document = opened(program);
    const auto time = fs::last_write_time(program);
    scratch.write("p.ngc", "G0 X21\n");
    fs::last_write_time(program, time);
    EXPECT_THROW(document.save_as(program), ChangedOnDisk);
}

TEST_F(ChangedFile, AFileThatWasOnlyRewrittenOrRemovedIsSavedUnasked) {
    Document document = edited("mine");
    write_file(file, read_file(file));
    EXPECT_NO_THROW(document.save_as(file));
    fs::remove(file);
    EXPECT_NO_THROW(document.save_as(file));
}

TEST_F(ChangedFile, RecoveredWorkKnowsWhetherItsFileHasChangedSince) {
    Recovery recovery(crash_with(edited("lost")));
    const Document rescued = recovery.rescue().value();
    EXPECT_NO_THROW(Document(rescued).save_as(file));
    edited("later").save_as(file);
    EXPECT_THROW(Document(rescued).save_as(file), ChangedOnDisk);
}

TEST_F(ChangedFile, WorkThatAnEarlierTurneryKeptIsRecoveredAndAsksBeforeSaving) {
    const fs::path root = crash_with(edited("lost"));
    ASSERT_TRUE(fs::remove(files_in(root, ".unsaved").at(0) / "fingerprint"));
    Document rescued = Recovery(root).rescue().value();
    EXPECT_EQ(rescued.part().notes, "lost");
    EXPECT_THROW(rescued.save_as(file), ChangedOnDisk);
}

}  // namespace
}  // namespace turnery::test
