// Chooses the tools that clear what the main tool leaves on the outside, and a boring bar inside.
#pragma once

#include "planner/workpiece.hpp"

namespace turnery {

/// The fewest of a left-hand tool and a blade that make the most features. A tool that completes none is left out.
std::vector<OperationChoice> propose_rest(Workpiece work, std::span<const Tool> library);

/// Any further tools, of whatever kind, that each complete a place which those leave.
std::vector<OperationChoice> propose_more_rest(Workpiece work, std::span<const OperationChoice> first,
                                               std::span<const Tool> library);

/// The inside blade that completes the most hollows of a bore that has been bored, if any does.
std::optional<Tool> inside_blade_for(const Workpiece& work, std::span<const Tool> library);

/// For each stretch, the first of the tools that would clear all that the job leaves there; null if none would.
std::vector<const Tool*> tools_to_clear(const Setup& setup, std::span<const Tool> library,
                                        std::span<const Stretch> places);

}  // namespace turnery
