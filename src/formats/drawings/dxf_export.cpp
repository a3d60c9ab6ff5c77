#include "drawings/dxf.hpp"

namespace turnery {

// Release 12, which every program reads, and which needs none of the tables and handles that dxflib's writer is for.
std::string dxf_text(const std::vector<Curve>& outline, Units units) {
    const auto number = [&](double mm) { return exact(mm, Quantity::length, units); };
    const auto place = [&](int code, Point point) {
        return fmt::format("{}\n{}\n{}\n{}\n", code, number(point.z), code + 10, number(point.x));
    };
    std::string text = fmt::format(
        "0\nSECTION\n2\nHEADER\n9\n$ACADVER\n1\nAC1009\n9\n$INSUNITS\n70\n{}\n0\nENDSEC\n"
        "0\nSECTION\n2\nTABLES\n0\nTABLE\n2\nLTYPE\n70\n1\n0\nLTYPE\n2\nCENTER\n70\n0\n3\nCentre "
        "line\n72\n65\n73\n4\n40\n{}\n"
        "49\n{}\n49\n{}\n49\n{}\n49\n{}\n0\nENDTAB\n0\nENDSEC\n0\nSECTION\n2\nENTITIES\n",
        units == Units::inch ? 1 : 4, number(9), number(6), number(-1), number(1), number(-1));
    Bounds all;
    for (const Curve& curve : outline) {
        all.add(curve.bounds());
        for (const double side : {1, -1}) {
            const auto on_side = [&](Point point) { return Point{point.z, point.x * side}; };
            if (!curve.is_arc()) {
                text += "0\nLINE\n8\nOUTLINE\n" + place(10, on_side(curve.start)) + place(11, on_side(curve.end));
                continue;
            }
            const double first = degrees(
                turn_between({1, 0}, on_side((curve.sweep * side > 0 ? curve.start : curve.end) - curve.centre)));
            const auto angle = [](double value) { return decimal(std::fmod(value + 360, 360), 11); };
            text += fmt::format("0\nARC\n8\nOUTLINE\n{}40\n{}\n50\n{}\n51\n{}\n", place(10, on_side(curve.centre)),
                                number(curve.radius()), angle(first), angle(first + degrees(std::abs(curve.sweep))));
        }
    }
    text += "0\nLINE\n8\nCENTRE\n6\nCENTER\n" + place(10, {all.low.z - 2, 0}) + place(11, {all.high.z + 2, 0});
    return text + "0\nENDSEC\n0\nEOF\n";
}

}  // namespace turnery
