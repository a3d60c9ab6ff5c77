// The command line that takes up a cut where it stopped.
#pragma once

#include "cli/arguments.hpp"
#include "run/run_control.hpp"

namespace turnery {

/// What was typed, with the tool, its place, the slack and the pass as they now are, quoted for a shell. What is not
/// known is left in capitals, which the command refuses.
std::string command_to_go_on(const Arguments& arguments, const Job& job, const RunStatus& status, const ToolPost& post);

}  // namespace turnery
