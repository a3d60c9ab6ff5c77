// The virtual lathe's DRO adapter, behind a pseudo-terminal of its own.
#pragma once

#include "platform/pseudo_terminal.hpp"
#include "simulation/simulated_adapter.hpp"
#include "virtual_board/faulty_line.hpp"
#include "virtual_board/virtual_board.hpp"

namespace turnery {

class ScalesPort {
public:
    /// Throws InputError if the machine has no scales, or the port cannot be made.
    ScalesPort(const Machine& machine, const std::filesystem::path& link);

    /// Each screw is as far out as its map says, and its slide began at the map's place 0.
    void serve(const VirtualBoard& board, FaultyLine& cable);

private:
    Machine machine_;
    SimulatedAdapter adapter_;
    PseudoTerminal port_;
};

}  // namespace turnery
