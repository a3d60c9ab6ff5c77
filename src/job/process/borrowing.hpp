// The tools that a library lacks, and that any dealer has.
#pragma once

#include "part/part.hpp"

namespace turnery {

/// The standard drills for the cylinders of the part's bore, where the library has none as near to size and as long.
std::vector<Tool> drills_to_be_had(const Part& part, const std::vector<Tool>& library);

/// The other standard tools that the library lacks, and that could be of use to such a part.
std::vector<Tool> other_tools_to_be_had(const Part& part, const std::vector<Tool>& library);

}  // namespace turnery
