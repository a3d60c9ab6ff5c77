// The dialog that edits the tool library.
#pragma once

#include <wx/window.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

/// The workbench takes up the library as it is on the disk, both before and after.
void edit_tools(wxWindow* parent, Workbench& workbench);

}  // namespace turnery::ui
