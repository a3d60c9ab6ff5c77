// The dialog that edits the tool library.
#pragma once

#include <wx/window.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

/// Takes up the library as it is on the disk.
void reload_library(Workbench& workbench);

/// Adds them to the library on the disk, and takes that up.
void add_to_library(Workbench& workbench, const std::vector<Tool>& tools);

/// As `reload_library`, but it offers to restore a library that cannot be read. If that is declined, there are no
/// tools, and it returns false.
bool load_or_restore_library(wxWindow* parent, Workbench& workbench);

/// The same, but throws UnsafeError if it had changed, as the job must be checked again.
void require_current_library(Workbench& workbench);

/// The workbench takes up the library as it is on the disk, both before and after.
void edit_tools(wxWindow* parent, Workbench& workbench);

}  // namespace turnery::ui
