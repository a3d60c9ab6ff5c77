// Standard input and standard error, as a terminal.
#pragma once

#include <optional>
#include <string>

namespace turnery {

/// Lines from standard input. It never waits.
class Keyboard {
public:
    /// The next line, if a whole one has been typed.
    std::optional<std::string> line();

    /// Whether the input has come to its end.
    [[nodiscard]] bool closed() const { return closed_; }

private:
    std::string typed_;
    bool closed_ = false;
};

bool messages_go_to_a_terminal();

}  // namespace turnery
