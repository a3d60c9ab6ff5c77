// How large a view really is, from its dimensions and the sheet's notes.
#pragma once

#include "drawings/view/view.hpp"

namespace turnery::dxf {

struct Scale {
    double factor = 1;  // true size over drawn size
    Units units = Units::mm;
    std::vector<ReaderMessage> notes;
    ReaderMessage question;  // if only the user can tell
};

/// To hold the units against the notes takes too long to do for every candidate.
Scale scale_of(const Sheet& sheet, const View& view, const ReadingOptions& options, bool with_units);

}  // namespace turnery::dxf
