// The page that goes to the lathe with a job: dimensioned drawing, stock, tool, settings and time.
#pragma once

#include <wx/window.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

/// Both throw if the job is not planned, or has failed its check.
void save_setup_sheet(const Workbench& workbench, const std::filesystem::path& pdf);
void print_setup_sheet(wxWindow* parent, const Workbench& workbench);

}  // namespace turnery::ui
