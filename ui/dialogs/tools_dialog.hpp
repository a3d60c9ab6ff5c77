// The dialog that edits the tool library.
#pragma once

#include <wx/window.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

void edit_tools(wxWindow* parent, Workbench& workbench);

}  // namespace turnery::ui
