// Small pictures of the four kinds of segment, drawn from real segments.
#pragma once

#include <wx/bitmap.h>

#include "part/segment.hpp"

namespace turnery::ui {

wxBitmap shape_icon(SegmentKind kind, wxSize size);

}  // namespace turnery::ui
