// The choice of mm or inches. It belongs to the part, and the last one made is that of the next new part.
#pragma once

#include <wx/choice.h>

#include "editor/workbench.hpp"

namespace turnery::ui {

/// Those that were last chosen or, if none ever were, `otherwise`.
Units usual_units(Units otherwise);

/// Shows the part's units. `change` must give the part those that are chosen.
wxChoice* units_choice(wxWindow* parent, Workbench& workbench, const char* name,
                       const std::function<void(Units)>& change);

}  // namespace turnery::ui
