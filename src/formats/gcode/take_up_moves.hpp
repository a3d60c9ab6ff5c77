// Reworks a path for a controller that knows nothing of backlash or of spindle-linked feeds.
#pragma once

#include "motion/machine.hpp"
#include "path/path.hpp"

namespace turnery {

/// Every feed per minute and every speed a fixed rpm. Throws InputError for a thread, which cannot be done so.
Path at_fixed_speeds(const Path& path);
std::vector<Move> at_fixed_speeds(const Move& move);

/// Each screw's slack in mm, or 0 if the controller takes it up by itself.
Point slack_of(const Machine& machine);

/// The path of the screws: each is its slack further on while it drives plus, and level with its slide while it
/// drives minus. Arcs are split where a slide reverses, and a move across the slack is put in. `ahead` is how far
/// on each screw is at the start. `origins`, if given, gets the index of the move that each new one comes from.
Path with_take_up(const Path& path, const Machine& machine, Point slack, Point ahead,
                  std::vector<std::size_t>* origins = nullptr);

}  // namespace turnery
