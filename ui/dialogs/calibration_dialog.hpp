// Guides the operator through measuring a slide's backlash or lead with a dial indicator.
#pragma once

#include "editor/lathe.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// Returns the machine with the measured figure, or nothing if the operator cancelled.
std::optional<Machine> calibrate(wxWindow* parent, Lathe& lathe, const Machine& machine, Units units);

}  // namespace turnery::ui
