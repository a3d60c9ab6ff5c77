// Segment tables: CSV as Turnery writes it, and as spreadsheets and people save it.
#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "part/segment.hpp"

namespace turnery {

struct SegmentTable {
    std::vector<Segment> segments;
    std::vector<std::size_t> rows;  // where each stands in the file
    Units units = Units::mm;
};

/// `text` is decoded already. `units` is what the user said bare numbers are in; a heading's own unit comes first.
/// `usual` is for a table that names no unit at all.
/// Throws InputError naming `source`, the row and the cause. It does not check that the segments make a part.
SegmentTable read_segment_table(std::string_view text, const std::string& source, std::optional<Units> units,
                                std::optional<Units> usual = std::nullopt);

/// Whether the text has the heading row of a segment table.
bool is_segment_table(std::string_view text);

/// Rows copied from a spreadsheet, with or without headings. A cell that is not a number is kept as mistyped.
std::vector<Segment> read_pasted_rows(std::string_view text, Units units);

/// Only kinds and numbers are written, so no cell can become a formula. Throws InputError if an entry is mistyped.
std::string segment_table_text(std::span<const Segment> segments, Units units, char separator = ',');

}  // namespace turnery
