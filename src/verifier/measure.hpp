// Measures a bar that has been cut against the drawing, segment by segment.
#pragma once

#include <optional>

#include "verifier/check.hpp"

namespace turnery {

/// Distances are mm along the surface normal: positive is oversize, negative undersize.
struct SegmentError {
    struct Range {
        double least = 0;
        double most = 0;
    };
    std::optional<Range> range;  // none if the tool reaches no part of the segment
    double reached = 0;          // the share of its length that the tool reaches, over which the range is taken

    [[nodiscard]] double worst() const { return range ? std::max(-range->least, range->most) : 0; }
};

/// `surface` runs from the centre of the free end towards the chuck. Where the check found that `phase` leaves
/// material out of reach, oversize is not counted as error; undersize always is.
std::vector<SegmentError> measure_bar(const std::vector<Point>& surface, const JobSetup& setup,
                                      const CheckReport& check, Phase phase);

}  // namespace turnery
