// `turnery run --port`: one cut, or a batch, on a real machine, with the terminal as its panel.
#pragma once

#include "cli/arguments.hpp"
#include "run/rehearsal.hpp"

namespace turnery {

/// Throws UnsafeError if the machine is stopped, by an alarm or by Ctrl-C, saying where the tool is.
RunResult run_on_port(const Arguments& arguments, const Cut& cut, const Machine& machine);

}  // namespace turnery
