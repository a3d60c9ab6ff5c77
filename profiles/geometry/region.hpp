// An area of the lathe's plane, bounded by exact lines and arcs. It may be in pieces, and may overhang itself.
#pragma once

#include "geometry/frame.hpp"
#include "geometry/skyline.hpp"

namespace turnery {

class Region {
public:
    Region() = default;

    /// All that is above `bottom` and below `top`.
    Region(const Skyline& bottom, const Skyline& top) { add(bottom, top); }

    /// Its highest point at each place along the frame.
    [[nodiscard]] Skyline seen(Frame frame) const;

    /// Takes away all that is above `surface`, which is given in the frame.
    void cut(Frame frame, const Skyline& surface);

    [[nodiscard]] double area(Stretch stretch) const;

private:
    // Two skylines over the same stretch, with no gap. Bands do not overlap.
    struct Band {
        Skyline bottom;
        Skyline top;
    };

    void add(const Skyline& bottom, const Skyline& top);
    void remove(const Skyline& bottom, const Skyline& top);
    void mirror(Frame frame);

    std::vector<Band> bands_;
};

}  // namespace turnery
