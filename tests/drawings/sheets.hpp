// Reads the drawings of write_sheets.py.
#pragma once

#include <gmock/gmock.h>

#include "drawings/dxf.hpp"
#include "platform/files.hpp"
#include "support/notes.hpp"
#include "support/process.hpp"

namespace turnery::test {

using testing::AllOf;
using testing::HasSubstr;
using testing::Not;

// Each row as its length and its diameters.
inline std::string sizes_of(const std::vector<Segment>& segments) {
    const Profile profile = profile_of(segments, std::nullopt, Units::mm);
    std::string text;
    for (const auto& shape : profile.shapes) {
        text += fmt::format("{}{}x{}", text.empty() ? "" : " ", decimal(shape.value().start.z - shape.value().end.z, 2),
                            decimal(2 * shape.value().start.x, 2));
        if (!shape.value().is_level()) text += '>' + decimal(2 * shape.value().end.x, 2);
    }
    return text;
}

inline std::string shape_text(const Reading& reading) {
    return sizes_of(reading.segments) + (reading.bore.empty() ? "" : ", bore " + sizes_of(reading.bore));
}

class Sheets : public testing::Test {
protected:
    static Reading read(const std::string& name, const ReadingOptions& options = {}) {
        static const Scratch folder;
        static const Finished written =
            run_program({"/usr/bin/python3", source_file("tests/drawings/write_sheets.py"), folder.path()});
        EXPECT_EQ(written.status, 0) << written.err;
        return import_dxf(read_file(folder.path(name + ".dxf")), options);
    }

    static std::string shape(const std::string& name, const ReadingOptions& options = {}) try {
        return shape_text(read(name, options));
    } catch (const InputError& error) {
        return error.what();
    }

    static std::string notes(const std::string& name) {
        std::string all;
        for (const std::string& note : notes_of(read(name))) all += note + '\n';
        return all;
    }

    static std::string unexplained(const std::string& name, const ReadingOptions& options = {}) {
        std::string all;
        for (const std::string& mark : read(name, options).unexplained) all += mark + '\n';
        return all;
    }

    static std::string question(const std::string& name) {
        return thrown<Undecided>([&] { read(name); });
    }

    // Every reading that is offered.
    static std::vector<std::string> choices(const std::string& name) {
        std::vector<std::string> shapes;
        try {
            read(name);
        } catch (const Undecided& asked) {
            EXPECT_THAT(asked.what(), HasSubstr("--pick"));
            EXPECT_THAT(asked.message().worded_for(Audience::import_window),
                        AllOf(HasSubstr("the list"), Not(HasSubstr("--")), Not(HasSubstr("\n"))));
            for (std::size_t i = 1; i <= asked.preview().candidates.size(); ++i)
                shapes.push_back(shape(name, {.pick = i}));
        }
        return shapes;
    }

    static void expect_all(std::initializer_list<const char*> names, const std::string& wanted) {
        for (const char* name : names) EXPECT_EQ(shape(name), wanted) << name;
    }

    const std::string shaft = "1x18>20 23x20 16x30";
    const std::string shaft_turned_round = "16x30 23x20 1x20>18";
    const std::string bush = shaft + ", bore 40x12";
};

}  // namespace turnery::test
