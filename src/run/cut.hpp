// What the operator has asked to be cut, worked into the moves that do it. This may take a while; it moves nothing.
#pragma once

#include <memory>

#include "job/job.hpp"

namespace turnery {

struct CutRequest {
    Phases phases;
    std::optional<std::size_t> from_pass;       // of the whole job, from 0
    std::optional<Diameter> measured_diameter;  // at the gauge point; corrects a finish cut
    bool dry_run = false;                       // clear of the bar, with the spindle off
    bool batch = false;                         // wait for cycle start, cut, signal, and repeat

    // What the operator has stated.
    bool cut_earlier = false;  // the passes before this cut were made on this bar
    bool warnings_accepted = false;
};

struct Cut {
    std::shared_ptr<const Job> job;
    CutRequest request;
    Path path;                   // from the safe point and back to it
    std::size_t first_pass = 0;  // in the whole job
};

/// Throws UnsafeError if the job, or the way it is asked for, does not pass the check.
Cut prepare_cut(const std::shared_ptr<const Job>& job, const CutRequest& request);

/// What is known of how to free the tool.
struct Retreat {
    Point lift;
    bool from_bore = false;             // it leaves along the bed first
    std::optional<double> exit_radius;  // at which it does so
};

/// From anywhere outside the material to `safe`: a lift at feed, then out, then along the bed.
Path way_back(Point tip, const Retreat& retreat, Point safe);

/// For a tool that has stopped somewhere in a pass.
Retreat retreat_from(const Pass& pass, const Job& job);

/// The tool of a pass; none if it is the main one.
std::optional<Tool> other_tool(const Pass& pass, const Job& job);

}  // namespace turnery
