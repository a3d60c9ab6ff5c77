// Settles which operations make a part, and with which tools.
#pragma once

#include <memory>

#include "job/tool_rack.hpp"
#include "part/setup.hpp"
#include "tooling/standard_tools.hpp"

namespace turnery {

/// What a job is planned for.
struct Shop {
    MachineLimits limits;
    std::vector<Tool> library = standard_tools();
    std::shared_ptr<const Bar> bar;  // as an earlier job has left it, in place of the part's own stock
    std::vector<Tool> to_be_had;     // that the library lacks, and that may be proposed all the same
};

/// The part's own operations if they are settled. Otherwise they are proposed, keeping the order, switches, tools and
/// figures that the operator chose. `setup` need have no operations.
std::vector<OperationChoice> choices_for(Part part, const Setup& setup, const ToolRack& rack);

/// Whether a part is of the sort that could have such an operation, though none may be proposed.
bool could_have(const Part& part, Operation::Kind kind);

/// The setup's choices that are switched on, in full. Throws InputError if they cannot be done in this order, with
/// these tools or at these figures.
std::vector<Operation> operations_for(const Setup& setup, const ToolRack& rack);

/// The feed (mm/min) that is proposed for the job's first blade or, if it has none, for one 2 mm wide.
double plunge_feed_of(const Setup& setup);

}  // namespace turnery
