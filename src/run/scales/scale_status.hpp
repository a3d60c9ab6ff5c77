// What a drive tells of its linear scales, and of a slide that it has measured with them.
#pragma once

#include <memory>
#include <optional>
#include <vector>

#include "motion/axis.hpp"

namespace turnery {

/// Where each slide is on its screw, in mm from the datum of its map; none where that is not known.
using ScrewPlaces = PerAxis<std::optional<double>>;

/// A run of one slide out and back, which is the operator's own move, as a jog is.
struct SurveyPlan {
    static constexpr double run_up = 3;  // mm before the first stop: more than any backlash

    Axis axis = Axis::z;
    double distance = 0;          // mm from the first stop to the last, + or -
    bool maps = false;            // the screw, as well as measuring its lead and backlash
    std::optional<double> place;  // on the screw at the start, which the drive fills in

    /// From the start to the furthest stop.
    [[nodiscard]] double reach() const { return distance + std::copysign(run_up, distance); }
};

struct Survey {
    struct Stop {
        double counted = 0;  // mm from the start, by the pulses
        double read = 0;     // mm on the scale
    };
    SurveyPlan plan;
    std::vector<Stop> out;
    Stop back;  // at the first stop again, from the other side
};

struct ScaleStatus {
    bool fitted = false;
    PerAxis<std::optional<double>> tip;         // as the scales have it, counted from the last touch-off
    std::optional<double> surveying;            // the share of a survey that is done
    std::shared_ptr<const Survey> last_survey;  // none unless it ran to its end
};

}  // namespace turnery
