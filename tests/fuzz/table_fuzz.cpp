// Text decoding, cells, headings, typed numbers, threads and tool codes.
#include "fuzz.hpp"
#include "part/contour.hpp"
#include "storage/text_file.hpp"
#include "tables/segment_table.hpp"
#include "tooling/iso_tool.hpp"

void feed(const std::string& bytes) {
    using namespace turnery;
    const std::string text = decode_text(bytes, "fuzz");
    if (text.starts_with('T')) tool_from_codes(text.substr(1));
    profile_of(read_pasted_rows(text, Units::inch), Diameter(50), Units::inch);
    const SegmentTable table = read_segment_table(text, "fuzz", std::nullopt);
    const Profile profile = profile_of(table.segments, Diameter(50), table.units);
    if (!profile.problems.empty()) return;
    for (const Edge& edge : profile.contour) require(std::isfinite(edge.curve.length()));
    require(
        read_segment_table(segment_table_text(table.segments, table.units), "again", std::nullopt).segments.size() ==
        table.segments.size());
}
