// A job's faults and warnings as one list, and the changes that would cure them.
#pragma once

#include <functional>

#include "job/job.hpp"

namespace turnery {

struct Concern {
    std::string text;
    std::optional<Point> place;
    bool fault = false;
};

/// The faults come first.
std::vector<Concern> concerns_of(const Job& job);

struct Cure {
    std::string label;
    Part part;                       // with the change made
    std::vector<Tool> tools_to_add;  // to the library, in place of any change
};

/// By index in `concerns_of`. Each was planned and checked with `plan`: the job then passes, is rid of that concern,
/// and has fewer warnings or had a fault. None changes the drawing.
std::map<std::size_t, Cure> cures_for(const Job& job, const std::vector<Tool>& library,
                                      const std::function<Job(const Part&)>& plan);

}  // namespace turnery
