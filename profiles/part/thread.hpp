// ISO metric and UN screw threads, which share one 60° form.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "text/units.hpp"

namespace turnery {

struct ThreadSize {
    double pitch = 0;               // mm
    std::optional<Diameter> major;  // diameter; none if it is given by its pitch alone
    std::optional<double> length;   // none: the whole segment

    /// From crest to root, on radius (ISO 68-1): 17/24 of the form's height outside, and 5/8 of it inside.
    [[nodiscard]] double depth(bool inside) const;
};

/// Reads M10, M10x1.5, 1/4-20, #10-32, P1.5 or 20 tpi, and after it perhaps a length such as L12. Bare numbers are
/// mm. Throws InputError with the way out.
ThreadSize read_thread(std::string_view text);

/// The same thread with a unit after each length that has none, so that it reads the same in any part. The figures of a
/// size such as M10x1 or 1/4-20 have their own units.
std::string with_units(std::string_view text, Units units);

/// To offer in a list.
std::vector<std::string> metric_threads();
std::vector<std::string> unified_threads();

}  // namespace turnery
