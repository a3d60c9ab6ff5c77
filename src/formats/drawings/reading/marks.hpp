// Holds a reading against every mark on its sheet, and names those that it does not explain.
#pragma once

#include "drawings/reading/labelling.hpp"

namespace turnery::dxf {

/// The marks are the lines inside the outline, the circles of end views, the sizes in dimensions and notes, and the
/// callouts that were not taken. One is explained by the turned shape, by a thread, or by a leftover, which a note
/// names. The rest go in the reading's `unexplained`, and in its preview's.
void name_unexplained(const Layout& layout, const Choice& choice, const Chucking& chucking, const Labels& labels,
                      Reading& reading);

}  // namespace turnery::dxf
