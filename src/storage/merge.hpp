// Joins the changes made in a dialog to those that another program made to the same file meanwhile.
#pragma once

#include <string>
#include <vector>

#include "motion/machine.hpp"
#include "tooling/tool.hpp"

namespace turnery {

/// Both sides' changes. Where both changed one thing, the edit stands.
template <typename Value>
struct Merged {
    Value value;
    std::vector<std::string> kept;  // a line for each of the other side's changes that stands
    std::vector<std::string> lost;  // and for each that does not
};

/// Tool by tool; a tool is known by its number or its name. If each side gave a new tool the same number, the edit's
/// takes a free one. `edited` must be sound.
Merged<std::vector<Tool>> merged(const std::vector<Tool>& before, const std::vector<Tool>& edited,
                                 const std::vector<Tool>& on_disk);

/// Key by key.
Merged<Machine> merged(const Machine& before, const Machine& edited, const Machine& on_disk);

}  // namespace turnery
