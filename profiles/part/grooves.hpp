// Grooves that are let into a cylinder: their usual sizes, the splitting of the cylinder, and finding them again.
#pragma once

#include <array>

#include "part/contour.hpp"

namespace turnery {

/// Each of these is the groove's floor, as a segment.

/// To DIN 471 on a shaft, and DIN 472 in a bore. Throws InputError, naming the nearest size, if there is no such ring.
Segment circlip_groove(Surface surface, Diameter seat);

/// For a static seal: a thin cord is squeezed by 30 %, and a thick one by 17 %.
Segment o_ring_groove(Surface surface, Diameter seat, double cord, Units units);

/// Just past the thread's root, and wide enough for the tool to run out in.
Segment thread_relief(const ThreadCut& thread, Units units);

/// Splits a cylinder, whose shape that is, with the groove `from` mm behind its start. Its thread stays ahead of the
/// groove. Throws InputError, changing nothing, if the groove does not fit.
void let_in_groove(std::vector<Segment>& segments, std::size_t row, const SegmentShape& shape, Surface surface,
                   double from, Segment groove, Units units);

inline constexpr double widest_groove = 8;  // mm; a wider one is turned

/// A level floor between two square walls, such as a ring bears on.
struct SquareGroove {
    std::size_t segment = 0;
    double width = 0;
    double depth = 0;  // of its lower wall

    /// Just clear of each wall, near its lip. Metal there means that a nose's fillet has left the wall no straight
    /// part.
    std::array<Point, 2> by_the_lips;
};

std::vector<SquareGroove> square_grooves(const Contour& contour);

}  // namespace turnery
