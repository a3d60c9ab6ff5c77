// The virtual board's buttons, switches and cable, worked by lines typed on standard input.
#pragma once

#include <map>

#include "platform/terminal.hpp"
#include "virtual_board/faulty_line.hpp"
#include "virtual_board/virtual_board.hpp"

namespace turnery {

class Panel {
public:
    static const char* const help;

    explicit Panel(VirtualBoard& board) : board_(board) {}

    /// Obeys what has been typed, and lets go of buttons. It never waits.
    void serve();

    FaultyLine to_board{1};
    FaultyLine to_host{2};
    FaultyLine from_scales{3};

private:
    bool obey(const std::string& command);

    VirtualBoard& board_;
    Keyboard keyboard_;
    std::map<VirtualBoard::Input, double> held_until_;
};

}  // namespace turnery
