#include "platform/real_time.hpp"

#include <fcntl.h>
#include <sched.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <string>
#include <vector>

namespace turnery {

void ask_for_priority() {
    const sched_param lowest{sched_get_priority_min(SCHED_RR)};
    sched_setscheduler(0, SCHED_RR | SCHED_RESET_ON_FORK, &lowest);
}

// The lock is held while `cat` reads the pipe, so it ends with this process, however that ends.
StayAwake::StayAwake() {
    std::array<int, 2> ends{};
    if (pipe2(ends.data(), O_CLOEXEC) != 0) return;
    std::array<std::string, 5> words = {"systemd-inhibit", "--what=sleep:idle", "--who=Turnery",
                                        "--why=A cut is under way", "cat"};
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, ends[0], STDIN_FILENO);
    for (const int output : {STDOUT_FILENO, STDERR_FILENO})
        posix_spawn_file_actions_addopen(&actions, output, "/dev/null", O_WRONLY, 0);
    if (posix_spawnp(&child_, pointers[0], &actions, nullptr, pointers.data(), environ) != 0) child_ = 0;
    posix_spawn_file_actions_destroy(&actions);
    close(ends[0]);
    pipe_ = ends[1];
}

StayAwake::~StayAwake() {
    if (pipe_ >= 0) close(pipe_);
    if (child_ == 0) return;
    kill(child_, SIGTERM);  // it may still be waiting for the system's answer
    waitpid(child_, nullptr, 0);
}

}  // namespace turnery
