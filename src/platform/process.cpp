#include "platform/process.hpp"

#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>

namespace turnery {
namespace {

volatile std::sig_atomic_t caught = 0;

void catch_signals(std::initializer_list<int> numbers) {
    for (const int number : numbers) std::signal(number, [](int) { caught = 1; });
}

}  // namespace

void catch_requests_to_end() { catch_signals({SIGINT, SIGTERM, SIGHUP}); }
void catch_suspension() { catch_signals({SIGTSTP, SIGPIPE}); }
bool interrupted() { return caught != 0; }

void survive_in_background() {
    for (const int number : {SIGTTIN, SIGPIPE}) std::signal(number, SIG_IGN);
}

void survive_file_size_limit() { std::signal(SIGXFSZ, SIG_IGN); }

std::optional<bool> run_and_wait(std::vector<std::string> words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    pid_t child = 0;
    if (posix_spawnp(&child, pointers[0], nullptr, nullptr, pointers.data(), environ) != 0) return std::nullopt;
    int status = 0;
    return waitpid(child, &status, 0) == child && status == 0;
}

}  // namespace turnery
