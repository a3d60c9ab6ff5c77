// The tools that a library lacks, and that any dealer has.
#pragma once

#include "job/job.hpp"

namespace turnery {

/// The standard tools, and the pointed drills for the cylinders of the part's bore, where the library has none as good.
std::vector<Tool> common_tools_to_be_had(const Part& part, const std::vector<Tool>& library);

/// The small tools and flat drills that could mend the job as it came out without them; null if it was refused.
std::vector<Tool> rare_tools_to_be_had(const Part& part, const Job* job, const std::vector<Tool>& library);

}  // namespace turnery
