// Shares a part that is turned round between its two set-ups.
#pragma once

#include "part/part_shape.hpp"

namespace turnery {

/// mm, for the second set-up to face off a sawn end.
inline constexpr double left_by_saw = 1;

/// The Z on each surface behind which a set-up leaves the work to the other.
struct Seams {
    double outside = -std::numeric_limits<double>::infinity();
    double bore = outside;

    [[nodiscard]] double on(Surface surface) const { return surface == Surface::bore ? bore : outside; }
};

/// What one set-up is to leave, in its own coordinates. Edges keep the numbers of their segments.
struct End {
    PartShape shape;  // with only the threads and sizes that it makes
    Seams seams;
    double spare = 0;  // length that the first leaves for the second to face off
};

/// The whole part as its first set-up has it. The part must be sound. Throws InputError if it cannot be made with its
/// far end first, and that is asked for.
PartShape held_shape_of(const Part& part);

/// Whether each thread covers the same stretch in both, and any taper runs the same way. A thread's length counts from
/// the end at which it is entered.
bool have_the_same_threads(const PartShape& one, const PartShape& other);

/// The part as far as its largest diameter, and its bore as far as its smallest. Each then runs straight on.
/// The shape must be sound. Throws InputError if a sawn blank is too short to be held.
End first_end(const PartShape& whole, const Part& part);

/// The whole outside, and so much of the bore as the first has left, seen from the far end.
End second_end(const PartShape& whole, const End& first);

/// The same part with its far end at Z0.
PartShape turned_round(PartShape shape);
Contour turned_round(Contour contour, double length);

}  // namespace turnery
