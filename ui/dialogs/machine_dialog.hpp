// Edits a machine, and keeps it in the user's configuration folder.
#pragma once

#include <filesystem>
#include <optional>

#include "motion/machine.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// Returns the file that it was saved in, or nothing if the operator cancelled. A new name makes a new machine.
std::optional<std::filesystem::path> edit_machine(wxWindow* parent, const Machine& machine,
                                                  const std::filesystem::path& file);

}  // namespace turnery::ui
