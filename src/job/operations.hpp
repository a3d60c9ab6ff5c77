// Settles which operations make a part, and with which tools.
#pragma once

#include "part/setup.hpp"
#include "tooling/iso_tool.hpp"

namespace turnery {

/// What a job is planned for.
struct Shop {
    MachineLimits limits;
    std::vector<Tool> library = standard_tools();
};

/// The part's own operations if they are settled. Otherwise they are proposed, keeping the order, switches and tools
/// that the operator chose. `setup` need have no steps.
std::vector<Operation> operations_for(const Part& part, const Setup& setup, const std::vector<Tool>& library);

/// Those that are switched on. Numbers and offsets belong to the shop, so they come from its library, and offsets are
/// counted from the main tool. Throws InputError if the operations cannot be done in this order or with these tools.
std::vector<Step> steps_for(const std::vector<Operation>& operations, const Tool& main,
                            const std::vector<Tool>& library);

}  // namespace turnery
