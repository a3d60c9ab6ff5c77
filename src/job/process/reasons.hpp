// Says what the search chose, and why.
#pragma once

#include "job/process/merit.hpp"

namespace turnery {

/// One way to make the part, as it came out.
struct Trial {
    Part part;
    std::optional<Job> job;  // none if it was refused
    Merit merit;
    std::string refusal;
    bool has_nothing_to_grip = false;
    bool is_moot = false;  // the drawing makes no sense that way, so its refusal tells nothing
};

/// What is worse about the first: "segment 3 would not come out as drawn".
std::string shortcoming_of(const Trial& worse, const Trial& better, const std::vector<Tool>& library);

/// From the ways to hold it that were tried, which include the chosen one.
void give_reasons_for_holding(Trial& chosen, const std::vector<Trial>& ways, const std::vector<Tool>& library);

/// A line for each choice that was left to Turnery and is worth telling. None for a second set-up.
std::vector<std::string> proposal_lines(const Job& job);

}  // namespace turnery
