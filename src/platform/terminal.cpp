#include "platform/terminal.hpp"

#include <poll.h>
#include <unistd.h>

#include <utility>

namespace turnery {

std::optional<std::string> Keyboard::line() {
    for (pollfd input{STDIN_FILENO, POLLIN, 0}; !closed_ && poll(&input, 1, 0) > 0;) {
        char letter = 0;
        closed_ = read(STDIN_FILENO, &letter, 1) != 1;
        if (letter == '\n') return std::exchange(typed_, {});
        typed_ += letter;
    }
    return std::nullopt;
}

bool messages_go_to_a_terminal() { return isatty(STDERR_FILENO) != 0; }

}  // namespace turnery
