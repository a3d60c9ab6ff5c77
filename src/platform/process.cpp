#include "platform/process.hpp"

#include <fcntl.h>
#include <spawn.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <cerrno>
#include <csignal>
#include <thread>

namespace turnery {
namespace {

volatile std::sig_atomic_t caught = 0;

void catch_signals(std::initializer_list<int> numbers) {
    for (const int number : numbers) std::signal(number, [](int) { caught = 1; });
}

std::vector<char*> pointers_to(std::vector<std::string>& words) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words) pointers.push_back(word.data());
    pointers.push_back(nullptr);
    return pointers;
}

// Unlike a pipe it never fills, so neither side can be left waiting for the other.
class MemoryFile {
public:
    MemoryFile() = default;
    MemoryFile(const MemoryFile&) = delete;
    MemoryFile& operator=(const MemoryFile&) = delete;
    ~MemoryFile() { close(descriptor_); }

    [[nodiscard]] int descriptor() const { return descriptor_; }

    [[nodiscard]] std::size_t size() const {
        struct stat facts {};
        return fstat(descriptor_, &facts) == 0 ? facts.st_size : 0;
    }

    [[nodiscard]] bool fill(std::string_view bytes) const {
        for (std::size_t done = 0; done < bytes.size();) {
            const ssize_t written = pwrite(descriptor_, &bytes[done], bytes.size() - done, static_cast<off_t>(done));
            if (written <= 0) return false;
            done += written;
        }
        return true;
    }

    [[nodiscard]] std::string contents() const {
        std::string bytes;
        std::array<char, 1 << 16> piece{};
        while (true) {
            const ssize_t count = pread(descriptor_, piece.data(), piece.size(), static_cast<off_t>(bytes.size()));
            if (count <= 0) return bytes;
            bytes.append(piece.data(), count);
        }
    }

private:
    int descriptor_ = memfd_create("turnery", MFD_CLOEXEC);
};

constexpr int progress_descriptor = 3;
constexpr int cannot_start = 127;  // as the loader also exits, when a library is missing

// Between fork and exec, where a program with threads may make system calls and nothing else.
[[noreturn]] void become(char* const* words, int input, int output, int progress, Caps caps) {
    const rlimit memory{caps.memory, caps.memory};
    const rlimit nothing{0, 0};
    for (const int resource : {RLIMIT_AS, RLIMIT_FSIZE}) setrlimit(resource, &memory);
    setrlimit(RLIMIT_CORE, &nothing);
    // The alarm outlasts exec, and ends the program even if we have gone.
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, nullptr);
    std::signal(SIGALRM, SIG_DFL);
    alarm(caps.seconds);
    if (dup2(input, STDIN_FILENO) >= 0 && dup2(output, STDOUT_FILENO) >= 0 &&
        dup2(open("/dev/null", O_WRONLY), STDERR_FILENO) >= 0 && dup2(progress, progress_descriptor) >= 0) {
        closefrom(progress_descriptor + 1);  // such as the lathe's serial port
        execv(words[0], words);
    }
    _exit(cannot_start);
}

// Its status as waitpid gives it, or nothing if that cannot be had.
std::optional<int> wait_watching(pid_t child, const std::function<void()>& watch) try {
    constexpr std::chrono::milliseconds between_looks{4};
    while (true) {
        int status = 0;
        const pid_t ended = waitpid(child, &status, WNOHANG);
        if (ended != 0) return ended == child ? std::optional(status) : std::nullopt;
        watch();
        std::this_thread::sleep_for(between_looks);
    }
} catch (...) {
    kill(child, SIGKILL);
    while (waitpid(child, nullptr, 0) < 0 && errno == EINTR) continue;
    throw;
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
    const std::vector<char*> pointers = pointers_to(words);
    pid_t child = 0;
    if (posix_spawnp(&child, pointers[0], nullptr, nullptr, pointers.data(), environ) != 0) return std::nullopt;
    int status = 0;
    return waitpid(child, &status, 0) == child && status == 0;
}

CappedRun run_capped(std::vector<std::string> words, std::string_view input, Caps caps,
                     const std::function<void(std::size_t)>& watch) {
    const std::vector<char*> pointers = pointers_to(words);
    const MemoryFile in;
    const MemoryFile out;
    const MemoryFile progress;
    const pid_t child = in.fill(input) ? fork() : -1;
    if (child < 0) return {CappedRun::End::crashed};
    if (child == 0) become(pointers.data(), in.descriptor(), out.descriptor(), progress.descriptor(), caps);
    const std::optional<int> ending = wait_watching(child, [&] { watch(progress.size()); });
    if (!ending) return {CappedRun::End::crashed};
    const int status = *ending;
    if (WIFSIGNALED(status))
        return {WTERMSIG(status) == SIGALRM ? CappedRun::End::out_of_time : CappedRun::End::crashed};
    if (WEXITSTATUS(status) == cannot_start) return {CappedRun::End::not_started};
    return {CappedRun::End::exited, WEXITSTATUS(status), out.contents()};
}

}  // namespace turnery
