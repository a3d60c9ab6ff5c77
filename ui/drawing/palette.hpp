// Every colour that Turnery draws with, for light and dark themes.
#pragma once

#include <wx/colour.h>

namespace turnery::ui {

struct Palette {
    wxColour paper, ink, quiet, good, warning, error, error_ground, closed;
    wxColour stock, part, chuck, selected, unreachable, tool;
    wxColour rough, finish, rapid;
};

const Palette& light_palette();

/// The one that suits the desktop's theme.
const Palette& palette();

}  // namespace turnery::ui
