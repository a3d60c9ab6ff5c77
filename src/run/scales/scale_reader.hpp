// Reads what a DRO adapter sends: a letter, a whole count and a semicolon for each scale, as in X123;Z-456;
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "motion/axis.hpp"

namespace turnery {

struct ScaleCount {
    Axis axis = Axis::z;
    std::int32_t count = 0;
    bool operator==(const ScaleCount&) const = default;
};

/// The text has no checksum, so a count that reads well may still be wrong. Never act on one alone.
class ScaleReader {
public:
    struct Batch {
        std::vector<ScaleCount> counts;  // other scales, the tachometer and the probe are left out
        int damaged = 0;                 // fields that could not be read
    };

    /// The bytes may be cut anywhere.
    Batch take(std::string_view bytes);

private:
    std::string field_;
};

}  // namespace turnery
