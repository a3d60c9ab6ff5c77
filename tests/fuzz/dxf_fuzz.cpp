// DXF import, dxflib included.
#include "drawings/dxf.hpp"
#include "fuzz.hpp"

void feed(const std::string& bytes) {
    using namespace turnery;
    profile_of(import_dxf(bytes, {}).segments, std::nullopt, Units::mm);
}
