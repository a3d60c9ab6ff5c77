// This process's signals, and other programs.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace turnery {

/// From now on, Ctrl-C, a request to end and a hang-up only set `interrupted`.
void catch_requests_to_end();

/// The same for Ctrl-Z and a closed pipe, which must not freeze or kill a process that is driving a machine.
void catch_suspension();

bool interrupted();

/// Lets the process live on when it reads a terminal from the background, or writes to a closed pipe.
void survive_in_background();

/// A write past the limit on file size then fails as on a full disk, and does not kill the process.
void survive_file_size_limit();

/// Runs a program from the search path, with no shell, and says whether it succeeded. Nothing if it is not installed.
std::optional<bool> run_and_wait(std::vector<std::string> words);

}  // namespace turnery
