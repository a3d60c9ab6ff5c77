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

/// Saves what was changed between `held`, the machine as the window read it, and `edited`. If the file has been changed
/// since, it asks first. Returns the file, or nothing if the operator declined. Throws InputError.
std::optional<std::filesystem::path> save_machine_changes(wxWindow* parent, const Machine& held, const Machine& edited,
                                                          const std::string& file_name);

}  // namespace turnery::ui
