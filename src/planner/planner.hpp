// Plans the rough cut and the finish cut.
#pragma once

#include "profiles/path.hpp"
#include "profiles/setup.hpp"

namespace turnery {

/// Where the tip waits, clear of the bar, before and after each cut.
Point safe_point(const JobSetup& setup);

/// The rough cut, then the finish cut; each starts and ends at the safe point.
/// Throws InputError if that takes more passes than the limit.
Path plan_path(const JobSetup& setup);

}  // namespace turnery
