// ISO 286 fits on the basic hole and the basic shaft: H7, h6.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "text/units.hpp"

namespace turnery {

struct Fit {
    bool hole = true;  // H lies above the nominal size, and h below it
    int grade = 7;

    /// From the least size to the most (mm). Throws InputError past the standard's tables.
    [[nodiscard]] double width(Diameter nominal) const;
    [[nodiscard]] Diameter middle(Diameter nominal) const {
        return Diameter(nominal.mm() + width(nominal) / (hole ? 2 : -2));
    }

    bool operator==(const Fit&) const = default;
};

std::string name_of(Fit fit);

/// Takes a fit off the end of `text`, if one is there. Throws InputError for a fit that is not known.
std::optional<Fit> take_fit(std::string_view& text);

}  // namespace turnery
