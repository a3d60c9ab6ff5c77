// Gathers what the operator should know of a job, beside the check's own faults and warnings.
#pragma once

#include "verifier/check.hpp"

namespace turnery {

/// On one set-up of a drawing. Each feature that it does not make is named in a warning.
std::vector<Finding> findings_for(const Part& part, const Setup& setup, const Path& path, const CheckReport& check,
                                  const std::vector<Tool>& library);

/// On what the part's file shows, and its segments do not.
std::vector<Finding> findings_on_reading(const Part& part);

/// On tools that are not as the library has them.
std::vector<Finding> findings_on_tools(const Part& part, const Setup& setup, const std::vector<Tool>& library);

/// One for each feature of the drawing, from the inspections of its set-ups.
std::vector<Verdict> verdicts_on(const Part& part, const PartShape& shape,
                                 std::span<const Inspection* const> inspections);

/// A warning may know more of a feature than the simulated bar shows, as that a drill cuts oversize.
void take_in(std::vector<Verdict>& verdicts, const std::vector<Finding>& findings);

}  // namespace turnery
