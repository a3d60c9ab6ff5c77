// Measures how thick a chip is.
#pragma once

#include "verifier/polygon.hpp"

namespace turnery {

/// A measurement (mm), and where it was taken.
struct Peak {
    double size = 0;
    Point place;
};

/// The largest circle that fits inside `boundary`, if it is larger across than `to_beat`; otherwise `to_beat`.
/// That is the depth of cut on a cylinder, and means the same on a face, a taper or a curve.
Peak thickest(std::vector<Side> boundary, Peak to_beat);

}  // namespace turnery
