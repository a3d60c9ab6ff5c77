// `turnery run --port`: one cut, or a batch, on a real machine, with the terminal as its panel.
#pragma once

#include "cli/arguments.hpp"
#include "run/rehearsal.hpp"

namespace turnery {

/// Throws UnsafeError if the machine is stopped, by an alarm or by Ctrl-C, with the command that goes on from there.
RunResult run_on_port(const Arguments& arguments, const std::shared_ptr<const Job>& job, const CutRequest& request,
                      const Machine& machine);

}  // namespace turnery
