// Cuts threads, in passes that are locked to the spindle.
#pragma once

#include "planner/pass_writer.hpp"
#include "planner/workpiece.hpp"

namespace turnery {

/// The infeed falls so that each pass takes the same area, and goes down one flank. The lead-in is long enough for the
/// carriage to reach speed. Throws InputError if there is no room for any thread.
void cut_thread(const Workpiece& work, const Tool& tool, const ThreadCut& thread, const Setup& setup,
                PassWriter& writer);

}  // namespace turnery
