// Applies the options that reorder, switch and retool a part's operations, and give them their own figures.
#pragma once

#include "cli/arguments.hpp"

namespace turnery {

/// Throws InputError for an operation that the part does not have, or a tool or figure that will not do for it.
void arrange_operations(Part& part, const OperationOptions& options, const std::vector<Tool>& library);

bool names_operations(const OperationOptions& options);

}  // namespace turnery
