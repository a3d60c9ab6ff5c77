// DXF drawings in and out.
#pragma once

#include <string>

#include "outlines/reading.hpp"
#include "part/part.hpp"

namespace turnery {

/// Throws Undecided where there is more than one plausible reading, and InputError, with the place in the drawing,
/// where there is none.
Reading import_dxf(const std::string& bytes, const ReadingOptions& options);

/// Both halves of the outside and of the bore, a centre line, and callouts for threads and limits. Z0 on the axis is
/// the origin. A part that has only a bore is drawn with that as its outline.
/// Throws InputError if the segments make no part.
std::string dxf_text(const Part& part);

}  // namespace turnery
