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

/// The part's own operations if they are settled. Otherwise they are proposed, keeping the order, switches, tools and
/// figures that the operator chose. `setup` need have no operations.
std::vector<OperationChoice> choices_for(const Part& part, const Setup& setup, const std::vector<Tool>& library);

/// The library's tool of that name, if its shape is not this one's. Otherwise null.
const Tool* reshaped_in(const std::vector<Tool>& library, const Tool& tool);

/// None if it has not been measured. A tool that is given by its angles alone is the reference tool.
std::optional<Point> offset_in(const std::vector<Tool>& library, const Tool& tool);

/// Whether a part is of the sort that could have such an operation, though none may be proposed.
bool could_have(const Part& part, Operation::Kind kind);

/// The setup's choices that are switched on, in full. Numbers and offsets belong to the shop, so they come from its
/// library. Throws InputError if the operations cannot be done in this
/// order, with these tools or at these figures.
std::vector<Operation> operations_for(const Setup& setup, const std::vector<Tool>& library);

/// The feed (mm/min) that is proposed for the job's first blade or, if it has none, for one 2 mm wide.
double plunge_feed_of(const Setup& setup);

}  // namespace turnery
