// A way of looking at the lathe's plane, so that work from any side looks like work from above.
#pragma once

#include "geometry/curve.hpp"

namespace turnery {

/// The mirrors come first, and then the swap.
struct Frame {
    bool mirror_z = false;  // from the chuck's side, as a left-hand tool works
    bool mirror_x = false;  // from inside
    bool swap = false;      // from the end: X runs along, and Z is the height

    [[nodiscard]] constexpr Point into(Point point) const { return swapped(mirrored(point)); }
    [[nodiscard]] constexpr Point out_of(Point point) const { return mirrored(swapped(point)); }

    [[nodiscard]] Curve into(const Curve& curve) const {
        return {into(curve.start), into(curve.end), into(curve.centre), turns_over() ? -curve.sweep : curve.sweep};
    }
    [[nodiscard]] Curve out_of(const Curve& curve) const {
        return {out_of(curve.start), out_of(curve.end), out_of(curve.centre),
                turns_over() ? -curve.sweep : curve.sweep};
    }

    /// Whether clockwise becomes counterclockwise.
    [[nodiscard]] constexpr bool turns_over() const { return (mirror_z != mirror_x) != swap; }

private:
    [[nodiscard]] constexpr Point mirrored(Point point) const {
        return {mirror_z ? -point.z : point.z, mirror_x ? -point.x : point.x};
    }
    [[nodiscard]] constexpr Point swapped(Point point) const { return swap ? Point{point.x, point.z} : point; }
};

inline constexpr Frame from_outside{};
inline constexpr Frame from_inside{.mirror_x = true};
inline constexpr Frame from_the_end{.swap = true};

}  // namespace turnery
