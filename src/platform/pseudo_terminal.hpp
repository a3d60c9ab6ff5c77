// A pseudo-terminal with a name of its own, which stands in for a board's serial port.
#pragma once

#include <filesystem>
#include <string>

namespace turnery {

class PseudoTerminal {
public:
    /// Throws InputError if `link` cannot be made, or is anything but a stale link.
    explicit PseudoTerminal(std::filesystem::path link);
    PseudoTerminal(const PseudoTerminal&) = delete;
    PseudoTerminal& operator=(const PseudoTerminal&) = delete;
    ~PseudoTerminal();

    /// Neither waits. What nobody reads is lost, as on a real port.
    [[nodiscard]] std::string read() const;
    void write(const std::string& bytes) const;

private:
    std::filesystem::path link_;
    int board_end_ = -1;
    int host_end_ = -1;  // held open, so that hosts can come and go
};

}  // namespace turnery
