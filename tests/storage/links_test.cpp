#include <gmock/gmock.h>

#include "platform/files.hpp"
#include "support/scratch.hpp"
#include "text/message.hpp"

namespace turnery::test {
namespace {

namespace fs = std::filesystem;

using testing::HasSubstr;

class Links : public testing::Test {
protected:
    std::string link(const std::string& name, const std::string& target) {
        fs::create_directories(fs::path(scratch.path(name)).parent_path());
        fs::create_symlink(target, scratch.path(name));
        return scratch.path(name);
    }

    Scratch scratch;
};

TEST_F(Links, ASaveThroughADanglingLinkWritesItsTarget) {
    const std::string name = link("link", scratch.path("target"));
    for (const char* text : {"new", "again"}) {
        write_file(name, text);
        EXPECT_TRUE(fs::is_symlink(name));
        EXPECT_EQ(read_file(scratch.path("target")), text);
    }
}

TEST_F(Links, EachRelativeLinkOfAChainStartsFromItsOwnFolder) {
    link("deep/er/second", "../target");
    link("short", "deep/er");
    write_file(link("a/first", "../short/second"), "text");
    EXPECT_EQ(read_file(scratch.path("deep/target")), "text");
    EXPECT_TRUE(fs::is_symlink(scratch.path("a/first")));
    EXPECT_TRUE(fs::is_symlink(scratch.path("deep/er/second")));
}

TEST_F(Links, ALinkThatLeadsNowhereIsRefusedAndStays) {
    link("b", "a");
    for (const std::string& name : {link("a", "b"), link("self", "self"), link("lost", "no/such/folder")}) {
        EXPECT_THAT(thrown<InputError>([&] { write_file(name, "text"); }), HasSubstr(name + ": cannot write it"));
        EXPECT_TRUE(fs::is_symlink(name));
    }
    EXPECT_EQ(scratch.file_count(), 4U);
}

}  // namespace
}  // namespace turnery::test
