// Exports a job as G-code.
#pragma once

#include <string>

#include "job/job.hpp"

namespace turnery {

/// Throws UnsafeError unless the job passed its check.
std::string program_for(const Job& job, Phases phases);

}  // namespace turnery
