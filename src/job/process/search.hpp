// Plans the whole job: lays out the few sensible ways to make a part, plans and checks each, and keeps the best.
#pragma once

#include "job/job.hpp"

namespace turnery {

/// The job of any part. For an automatic one that is not settled, its `part()` has the proposal and the reasons.
/// Throws InputError if there is no way to plan it.
Job job_for(Part part, const Origin& origin = {}, const Shop& shop = {}, const Progress& progress = {},
            const Job::Drafted& drafted = {});

/// With the first way that would be tried. So a part that is refused still has operations, which can be switched off.
Part with_usual_process(const Part& part);

/// The part of a first set-up, with its proposal and its operations settled as they are there.
Part as_planned(const Job& job);

/// The part as it is saved: with its proposal, and copies of the tools that it uses, so that it opens the same
/// anywhere. One that cannot be planned keeps what it has.
Part settled(Part part, const Shop& shop);

}  // namespace turnery
