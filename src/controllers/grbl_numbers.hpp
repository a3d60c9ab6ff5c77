// What the error and alarm numbers of Grbl 1.1, grblHAL and FluidNC mean. They share only the low ones.
#pragma once

#include <optional>
#include <string>

#include "motion/machine.hpp"

namespace turnery {

std::string grbl_error_text(Controller::Kind firmware, int number);

/// With no number, for a controller that was found locked and has not said why.
std::string grbl_alarm_text(Controller::Kind firmware, std::optional<int> number);

}  // namespace turnery
