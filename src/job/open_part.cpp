#include "job/open_part.hpp"

#include "profiles/text.hpp"
#include "storage/files.hpp"
#include "storage/part_file.hpp"
#include "storage/text_file.hpp"
#include "tables/segment_table.hpp"

namespace turnery {

OpenedPart open_part(const std::filesystem::path& path, std::optional<Units> units) {
    OpenedPart opened{.origin = {path.string()}};
    const std::string bytes = read_file(path);
    if (is_database(bytes) || ending_of(path) == ".turnery") {
        opened.part = load_part_file(path);
        opened.part.units = units.value_or(opened.part.units);
        return opened;
    }
    SegmentTable table = read_segment_table(decode_text(bytes, path.string()), path.string(), units);
    opened.part.name = valid_utf8(path.stem().string());
    opened.part.units = table.units;
    opened.part.segments = std::move(table.segments);
    opened.origin.rows = std::move(table.rows);
    return opened;
}

}  // namespace turnery
