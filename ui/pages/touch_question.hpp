// Asks before a touch is taken whose figure looks like a slip.
#pragma once

#include <wx/window.h>

#include "editor/lathe.hpp"
#include "editor/tool_touches.hpp"
#include "editor/workbench.hpp"

namespace turnery::ui {

/// Throws InputError if it is in doubt, and the operator does not stand by it.
void require_believed(wxWindow* parent, const Touch& touch, const Workbench& workbench, Lathe& lathe);

}  // namespace turnery::ui
