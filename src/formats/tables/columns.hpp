// Works out what each column of a segment table holds, from its heading.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "part/segment.hpp"

namespace turnery {

struct Column {
    enum class Holds { kind, field, remark, nothing };
    Holds holds = Holds::nothing;
    Field field = Field::length;
    std::optional<Units> units;  // if the heading says
};

/// Whether these cells are the headings: they name the kind column and at least one dimension.
bool are_headings(const std::vector<std::string>& cells);

/// Throws InputError for a heading that is unknown or repeated: passing it over could drop a dimension.
std::vector<Column> columns_from(const std::vector<std::string>& headings);

/// Kind, then every field, as Turnery writes them.
std::vector<Column> standard_columns();

}  // namespace turnery
