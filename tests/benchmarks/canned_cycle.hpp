// The same part as a LinuxCNC user would cut it: G71 to rough and G70 to finish.
#pragma once

#include <string>
#include <vector>

#include "part/part.hpp"

namespace turnery::test {

/// The part's outline from the rim of its free end to the surface of the bar.
std::vector<Curve> turned_outline(const Part& part);

/// G71 makes its first pass at the height that it starts from. From the bar's surface, that pass cuts nothing.
enum class CycleStart { at_surface, one_cut_down };

/// With the part's depth of cut, allowance and feeds. The cycles take the tool to be sharp, and do not face.
std::string canned_program(const Part& part, CycleStart from = CycleStart::at_surface);

/// The processor seconds that rs274 takes over a program.
/// Throws std::runtime_error if it refuses it or does not finish: on some outlines G71 never ends.
double rs274_seconds(const std::string& program_text);

}  // namespace turnery::test
