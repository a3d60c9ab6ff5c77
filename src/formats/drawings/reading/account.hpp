// Says how a drawing was read, in sizes that can be held against it.
#pragma once

#include "drawings/reading/chucking.hpp"
#include "drawings/reading/scale.hpp"

namespace turnery::dxf {

/// One line for a list of candidates.
ReaderMessage description_of(const Sheet& sheet, const View& view, const Scale& scale);

/// Such as "from Z-5 to Z-15".
std::string place_of(Stretch local, const Chucking& chucking, Units units);

/// Its size, its ends, its diameters, its bore, and what is not turned.
std::vector<ReaderMessage> account_of(const Sheet& sheet, const View& view, const Chucking& chucking, Units units);

}  // namespace turnery::dxf
