#include "cli/progress_line.hpp"

#include <fmt/core.h>

#include "platform/terminal.hpp"

namespace turnery {

using namespace std::chrono_literals;

ProgressLine::ProgressLine(std::string label)
    : label_(std::move(label)), terminal_(messages_go_to_a_terminal()), due_(std::chrono::steady_clock::now() + 1s) {}

ProgressLine::~ProgressLine() {
    if (shown_ && terminal_) std::fputs("\r\033[K", stderr);
}

void ProgressLine::operator()(double share) {
    const auto now = std::chrono::steady_clock::now();
    if (now < due_) return;
    due_ = now + (terminal_ ? 200ms : 5s);
    shown_ = true;
    // This must not throw in the middle of a cut if nobody is reading.
    std::fprintf(stderr, "%s%s %.0f %%%s", terminal_ ? "\r" : "", label_.c_str(), 100 * share, terminal_ ? "" : "\n");
}

}  // namespace turnery
