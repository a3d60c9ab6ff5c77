// Readings as text, to compare with what was drawn.
#pragma once

#include <gmock/gmock.h>

#include "solids/solids.hpp"
#include "support/notes.hpp"
#include "support/scratch.hpp"

namespace turnery::test {

/// Such as "cone 1 18 20, cylinder 39": each row's kind and the sizes that it gives, to 0.0001 mm, and its thread.
inline std::string rows_text(const std::vector<Segment>& rows) {
    std::string text;
    for (const Segment& row : rows) {
        text += fmt::format("{}{}", text.empty() ? "" : ", ", name_of(row.kind));
        for (const Field field : {Field::length, Field::start_diameter, Field::end_diameter, Field::radius}) {
            if (const auto size = number_in(row, field)) text += " " + decimal(*size, 4);
        }
        if (!row.thread.empty()) text += " " + row.thread;
    }
    return text;
}

inline auto has_note(const std::string& words) { return testing::Contains(testing::HasSubstr(words)); }

inline std::vector<std::string> not_turned(const Reading& reading) {
    std::vector<std::string> found;
    const std::string start = "not turned: ";
    for (const std::string& note : notes_of(reading)) {
        if (note.starts_with(start)) found.push_back(note.substr(start.size()));
    }
    return found;
}

}  // namespace turnery::test
