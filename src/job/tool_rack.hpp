// Finds a part's tools in the shop's library. Shapes, numbers and offsets all come from there.
#pragma once

#include <optional>
#include <vector>

#include "part/part.hpp"

namespace turnery {

/// The library, and beside it any tools of a part's that it lacks, and any that are to be had. Those are not measured,
/// and have numbers that no tool of the library has.
class ToolRack {
public:
    ToolRack(const Part& part, const std::vector<Tool>& library, const std::vector<Tool>& to_be_had = {});

    /// The part's own come first.
    [[nodiscard]] const std::vector<Tool>& tools() const { return tools_; }
    /// None if the part names none, and the library has no turning tool.
    [[nodiscard]] const std::optional<Tool>& main_tool() const { return main_; }
    /// What the part's main tool is before any figure is typed over it.
    [[nodiscard]] const std::optional<Tool>& main_tool_as_chosen() const { return as_chosen_; }
    /// The tool that one of the part's copies stands for.
    [[nodiscard]] const Tool& find(const Tool& copy) const;

private:
    std::vector<Tool> tools_;
    std::optional<Tool> as_chosen_;
    std::optional<Tool> main_;
};

/// The tool of that name and kind or, as if it has been renamed, of just that shape. Null if there is none.
const Tool* in_library(const Tool& copy, const std::vector<Tool>& library);

/// The copies that a part keeps of the tools that it uses.
std::vector<Tool> tools_kept_in(const Part& part);

}  // namespace turnery
