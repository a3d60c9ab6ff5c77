#include "run/scales/scale_reader.hpp"

#include <algorithm>
#include <charconv>

#include "text/text.hpp"

namespace turnery {
namespace {

constexpr std::size_t longest_field = 32;

void read_field(std::string_view field, ScaleReader::Batch& batch) {
    if (field.empty()) return;
    const char name = lower_case(field.substr(0, 1)).front();
    if (name != 'x' && name != 'z') {
        const auto printable = [](char byte) { return byte >= ' ' && byte <= '~'; };
        if (name < 'a' || name > 'z' || !std::all_of(field.begin(), field.end(), printable)) ++batch.damaged;
        return;
    }
    std::int32_t count = 0;
    const char* const end = field.data() + field.size();
    const auto [stop, error] = std::from_chars(field.data() + 1, end, count);
    if (error == std::errc() && stop == end) {
        batch.counts.push_back({name == 'z' ? Axis::z : Axis::x, count});
    } else {
        ++batch.damaged;
    }
}

}  // namespace

ScaleReader::Batch ScaleReader::take(std::string_view bytes) {
    Batch batch;
    for (const char byte : bytes) {
        if (byte == ';') {
            read_field(trimmed(field_), batch);
            field_.clear();
        } else if (byte == '\n' || byte == '\r') {
            // A greeting, or a count that may have lost its last digits along with its semicolon.
            if (!trimmed(field_).empty()) ++batch.damaged;
            field_.clear();
        } else if (field_.size() < longest_field) {
            field_ += byte;
        } else {
            ++batch.damaged;
            field_ = "?";  // so that its tail is not taken for a field
        }
    }
    return batch;
}

}  // namespace turnery
