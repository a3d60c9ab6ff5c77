// Which end of a view is free, and so where each place in it is on the lathe.
#pragma once

#include "drawings/view/view.hpp"

namespace turnery::dxf {

struct Chucking {
    Axis axis;
    double free_end = 0;  // along the axis
    double way = 1;       // -1 if the chuck is further along the axis than that
    double factor = 1;    // true size over drawn size
    bool by_bore = false;
    bool by_habit = false;  // nothing settles which end is free

    /// Z from the free end, and a radius; both at true size.
    [[nodiscard]] Point of_local(Point local) const {
        return Point{(local.z - free_end) * way, std::abs(local.x)} * factor;
    }
    [[nodiscard]] Point local(Point on_lathe) const {
        return {on_lathe.z / factor * way + free_end, on_lathe.x / factor};
    }
    [[nodiscard]] Point of_drawn(Point drawn) const { return of_local(axis.local(drawn)); }
    [[nodiscard]] Skyline of_local(const Skyline& local) const;
};

/// As the options say; or else the end that the bore is best made from, the right, or an upright part's slimmer end.
Chucking chucking_of(const Sheet& sheet, const View& view, double factor, std::optional<ReadingOptions::End> free_end);

/// What Turnery writes on a drawing of its own, which is always chucked as it is drawn.
inline constexpr std::string_view free_end_note = "Free end: right";

/// Whether some of the bore opens only towards lower Z.
bool needs_far_end(const Skyline& bore, Stretch ends);

}  // namespace turnery::dxf
