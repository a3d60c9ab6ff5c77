// This process's signals, and other programs.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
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

struct Caps {
    std::size_t memory = 0;  // bytes, and as many again for its output
    unsigned seconds = 0;    // by the clock on the wall
};

struct CappedRun {
    enum class End { exited, crashed, out_of_time, not_started };
    End end = End::not_started;
    int status = 0;  // if it exited
    std::string output;
};

/// Runs the program at a path on this standard input, and waits for it. Its standard error is dropped. Meanwhile
/// `watch` is told, many times a second, how many bytes the program has written to descriptor 3. If it throws, the
/// program is killed.
CappedRun run_capped(
    std::vector<std::string> words, std::string_view input, Caps caps,
    const std::function<void(std::size_t)>& watch = [](std::size_t) {});

}  // namespace turnery
