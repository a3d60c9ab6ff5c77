// What Grbl 1.1, grblHAL and FluidNC say, and what their error and alarm numbers mean.
#pragma once

#include <optional>
#include <string>
#include <string_view>

#include "motion/axis.hpp"

namespace turnery {

struct GrblReply {
    enum class Kind { other, ok, error, alarm, welcome, setting, status };
    Kind kind = Kind::other;
    int number = 0;    // of the error, alarm or setting
    double value = 0;  // of the setting

    // Of a status report. Places are in the units that Grbl is set to report in.
    std::string state;
    std::optional<Point> machine_place;
    std::optional<Point> work_place;
    std::optional<Point> work_offset;
    PerAxis<bool> on_limit;
};

/// A line that is damaged, or is of no interest, is `other`.
GrblReply parse_grbl_reply(std::string_view line);

std::string grbl_error_text(int number);
std::string grbl_alarm_text(int number);

}  // namespace turnery
