// Says what the stock that a job leaves means for the part: nothing much, or a feature that is not made.
#pragma once

#include "job/findings.hpp"

namespace turnery {

/// A warning names the feature, and the tool that would make it.
Findings findings_from(const PhaseResult& finished, const Part& part, const Setup& setup,
                       const std::vector<Tool>& library);

}  // namespace turnery
