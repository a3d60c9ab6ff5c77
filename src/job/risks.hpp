// What may harm a tool or the part, though every move is where it should be.
#pragma once

#include "part/setup.hpp"

namespace turnery {

/// A warning for each: an overhang, a thread on a thin neck, and a depth or a speed far beyond what a tool stands.
std::vector<std::string> risks_of(const Setup& setup);

}  // namespace turnery
