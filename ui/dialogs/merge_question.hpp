// Asks before a dialog saves into a file that another program has changed meanwhile.
#pragma once

#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// `kept` and `lost` are the other program's changes that the save would keep and undo. True to go ahead.
bool confirm_merge(wxWindow* parent, const std::string& headline, const std::vector<std::string>& kept,
                   const std::vector<std::string>& lost);

}  // namespace turnery::ui
