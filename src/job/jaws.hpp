// Chooses where the jaws hold a loose piece, and says so.
#pragma once

#include "part/setup.hpp"

namespace turnery {

/// Just clear of the path: on a sawn blank, or on the finished cylinder that gives most grip for the least overhang.
/// Throws Obstacle if there is no such cylinder.
void place_jaws(Setup& setup, const Path& path, const Stock& stock);

/// How the work is put in the chuck, and where its zero is. For a part that is turned round.
std::string holding_text(const Setup& setup);

}  // namespace turnery
