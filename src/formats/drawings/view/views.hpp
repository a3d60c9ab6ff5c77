// Finds the parts on a sheet, among its frame, its title block and its other views.
#pragma once

#include "drawings/view/view.hpp"

namespace turnery::dxf {

struct Views {
    std::vector<View> plausible;  // from the top left of the sheet; each part once, unless it can be read in two ways
    std::vector<Bounds> boxes;    // frames and stock, which were passed over
};

/// Throws InputError if no figure has an axis.
Views views_of(const Layout& layout, const ReadingOptions& options);

}  // namespace turnery::dxf
