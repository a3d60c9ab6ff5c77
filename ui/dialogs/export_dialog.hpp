// Asks which controller a program is for, and which cuts it is to hold.
#pragma once

#include "editor/workbench.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// The program's text, or nothing if the operator cancelled.
std::optional<std::string> ask_for_program(wxWindow* parent, const Workbench& workbench);

}  // namespace turnery::ui
