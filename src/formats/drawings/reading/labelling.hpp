// Puts a sheet's threads and limits on the segments that they are written for.
#pragma once

#include "drawings/reading/chucking.hpp"
#include "drawings/view/view.hpp"
#include "drawings/view/views.hpp"

namespace turnery::dxf {

struct Labels {
    std::vector<Bounds> threads;   // round each that is cut or tapped, local to the axis
    std::vector<Callout> left;     // the part's threads, and limits of its diameters, that are on no segment
    bool wants_other_end = false;  // none of its outside threads can be entered from the free end
};

/// A callout is taken only for a segment of its own size. Other limits, such as a length's, are listed in a note.
Labels apply_callouts(const Layout& layout, const Choice& choice, const Chucking& chucking, Reading& reading);

/// Puts a cylinder in place of teeth that a callout names, or that one standard thread fits, and adds a callout for
/// the latter. Other teeth stay as they are drawn, and are listed in the view.
/// `factor` is true size over drawn size.
void read_teeth(View& view, double factor, std::vector<Callout>& callouts);

}  // namespace turnery::dxf
