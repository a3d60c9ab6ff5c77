// Reads what is written on a sheet.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "drawings/sheet/sheet.hpp"
#include "outlines/reading.hpp"
#include "text/units.hpp"

namespace turnery::dxf {

bool mentions(std::string_view text, std::initializer_list<std::string_view> words);

/// The runs of text between any of the marks.
std::vector<std::string_view> words_of(std::string_view text, std::string_view marks);

/// The size that a dimension's text gives.
struct StatedSize {
    double value = 0;
    double rounding = 0;  // half a unit in its last place
    bool diameter = false;
    bool thread = false;
    std::optional<Units> units;

    [[nodiscard]] double in_mm(Units usual) const { return value * unit_size(Quantity::length, units.value_or(usual)); }
};

/// Nothing for a text such as "4x Ø5" or "30°", whose first figure is no length.
std::optional<StatedSize> size_in(std::string_view text);

/// Every size in a note whose unit shows: by a mark, or as inches do by having no 0 before the point.
std::vector<StatedSize> sizes_with_units(std::string_view note);

/// Every size in a note that is marked as a diameter or a drill's.
std::vector<StatedSize> diameters_in(std::string_view note);

/// Whether it has a deviation, two limits or a fit in it, in any form.
bool gives_limits(std::string_view text);

/// From a text such as "17 A/F", "SW17" or "1/2 HEX".
std::optional<StatedSize> flats_in(std::string_view text);

/// The units that a note such as "All dimensions in inches" names.
std::optional<Units> units_in(std::string_view note);

/// Drawn size over true size, from a note such as "Scale 2:1". With `bare`, "2:1" alone will do.
std::optional<double> scale_in(std::string_view note, bool bare);
bool speaks_of_scale(std::string_view note);

/// `header_code` is $INSUNITS, and `extent` the size of all that is drawn, in the file's own numbers.
/// Throws InputError if only the user can tell.
SheetUnits units_of(int header_code, const std::vector<std::string>& notes, double extent,
                    const ReadingOptions& options);

}  // namespace turnery::dxf
