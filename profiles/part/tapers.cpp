#include "part/tapers.hpp"

#include <array>

namespace turnery {

std::vector<StandardTaper> standard_tapers() {
    // ANSI B5.10, in inches. The small end is worked out from the rate of taper, which is what makes a taper seat.
    struct Morse {
        double gauge_diameter;
        double plug_depth;
        double taper_per_foot;
    };
    constexpr std::array<Morse, 7> table = {{{0.3561, 2, 0.62460},
                                             {0.475, 2.125, 0.59858},
                                             {0.700, 2.5625, 0.59941},
                                             {0.938, 3.1875, 0.60235},
                                             {1.231, 4.0625, 0.62326},
                                             {1.748, 5.1875, 0.63151},
                                             {2.494, 7.25, 0.62565}}};
    std::vector<StandardTaper> tapers;
    for (const Morse& morse : table) {
        const double small_end = morse.gauge_diameter - morse.plug_depth * morse.taper_per_foot / 12;
        tapers.push_back({"Morse " + std::to_string(tapers.size()),
                          {.kind = SegmentKind::cone,
                           .length = morse.plug_depth * mm_per_inch,
                           .start_diameter = Diameter(small_end * mm_per_inch),
                           .end_diameter = Diameter(morse.gauge_diameter * mm_per_inch)}});
    }
    return tapers;
}

}  // namespace turnery
