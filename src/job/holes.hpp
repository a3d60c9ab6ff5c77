// What the operator should know of how a bore is made.
#pragma once

#include "job/findings.hpp"

namespace turnery {

/// Whether a segment of the bore has a fit, and too little stock on it for a bar to true.
bool has_unbored_fit(const Part& part, const Setup& setup, std::size_t segment);

/// Warns of each fit that is left to a drill, and notes any other size that is, and a drill with no spot or pilot.
void add_hole_findings(Findings& findings, const Part& part, const Setup& setup);

}  // namespace turnery
