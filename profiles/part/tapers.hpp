// Standard machine tapers, as cone segments.
#pragma once

#include <string>
#include <vector>

#include "part/segment.hpp"

namespace turnery {

struct StandardTaper {
    std::string name;
    Segment cone;  // from the small end to the gauge line
};

/// Morse 0 to 6.
std::vector<StandardTaper> standard_tapers();

}  // namespace turnery
