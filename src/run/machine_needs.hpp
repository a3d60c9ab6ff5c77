// Whether a real machine has what a cut needs.
#pragma once

#include "run/cut.hpp"

namespace turnery {

/// Throws UnsafeError if its spindle cannot do as asked, or a tool's offset is not known.
void require_machine_can(const Machine& machine, const Cut& cut);

/// Throws UnsafeError if the tip is said to be well inside a bar that has not been cut: its zero must be wrong.
void require_outside_bar(Point tip, const Setup& setup);

}  // namespace turnery
