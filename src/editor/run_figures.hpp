// What the readouts say of a cut: its speed, its operation, and what comes next.
#pragma once

#include "job/job.hpp"
#include "run/run_status.hpp"

namespace turnery {

/// By the sensor if there is one, and otherwise as the cut asks.
double spindle_rpm(const RunStatus& status);

/// Whether each pass of one cuts where that of the other does, whatever their feeds.
bool have_same_passes(const Job& a, const Job& b);

/// The operation that a pass belongs to. Empty for a program.
std::string operation_text(const Job& job, std::size_t pass);

/// What follows the operation of that pass, with its tool if that is another. With no pass, what comes first.
std::string next_text(const Job& job, std::optional<std::size_t> pass);

}  // namespace turnery
