// Proposes operations and their tools from the shape of a part.
#pragma once

#include <span>

#include "part/setup.hpp"

namespace turnery {

/// In a sensible order. The setup's own steps are ignored. An operation for which the library has no tool is proposed
/// without one. `clear_rest` asks for a left-hand tool or a blade wherever the main tool cannot reach.
std::vector<Operation> propose_operations(Setup setup, std::span<const Tool> library, bool clear_rest);

/// For each stretch of Z, the first of the tools that would clear nearly all that the job leaves on the outside there.
std::vector<const Tool*> tools_to_clear(Setup setup, std::span<const Tool> library,
                                        std::span<const std::pair<double, double>> places);

}  // namespace turnery
