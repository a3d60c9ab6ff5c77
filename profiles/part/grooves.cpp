#include "part/grooves.hpp"

#include <algorithm>

namespace turnery {
namespace {

struct Circlip {
    double seat;
    double floor;
    double width;
};

constexpr auto shaft_circlips = std::to_array<Circlip>(
    {{3, 2.8, 0.5},    {4, 3.8, 0.5},    {5, 4.8, 0.7},    {6, 5.7, 0.8},    {7, 6.7, 0.9},    {8, 7.6, 0.9},
     {9, 8.6, 1.1},    {10, 9.6, 1.1},   {11, 10.5, 1.1},  {12, 11.5, 1.1},  {13, 12.4, 1.1},  {14, 13.4, 1.1},
     {15, 14.3, 1.1},  {16, 15.2, 1.1},  {17, 16.2, 1.1},  {18, 17, 1.3},    {19, 18, 1.3},    {20, 19, 1.3},
     {21, 20, 1.3},    {22, 21, 1.3},    {24, 22.9, 1.3},  {25, 23.9, 1.3},  {26, 24.9, 1.3},  {28, 26.6, 1.6},
     {29, 27.6, 1.6},  {30, 28.6, 1.6},  {32, 30.3, 1.6},  {34, 32.3, 1.6},  {35, 33, 1.6},    {36, 34, 1.85},
     {38, 36, 1.85},   {40, 37.5, 1.85}, {42, 39.5, 1.85}, {45, 42.5, 1.85}, {48, 45.5, 1.85}, {50, 47, 2.15},
     {52, 49, 2.15},   {55, 52, 2.15},   {56, 53, 2.15},   {58, 55, 2.15},   {60, 57, 2.15},   {62, 59, 2.15},
     {63, 60, 2.15},   {65, 62, 2.65},   {68, 65, 2.65},   {70, 67, 2.65},   {72, 69, 2.65},   {75, 72, 2.65},
     {78, 75, 2.65},   {80, 76.5, 2.65}, {82, 78.5, 2.65}, {85, 81.5, 3.15}, {88, 84.5, 3.15}, {90, 86.5, 3.15},
     {95, 91.5, 3.15}, {100, 96.5, 3.15}});

constexpr auto bore_circlips = std::to_array<Circlip>(
    {{8, 8.4, 0.9},     {9, 9.4, 0.9},    {10, 10.4, 1.1},  {11, 11.4, 1.1},  {12, 12.5, 1.1},  {13, 13.6, 1.1},
     {14, 14.6, 1.1},   {15, 15.7, 1.1},  {16, 16.8, 1.1},  {17, 17.8, 1.1},  {18, 19, 1.1},    {19, 20, 1.1},
     {20, 21, 1.1},     {21, 22, 1.1},    {22, 23, 1.1},    {24, 25.2, 1.3},  {25, 26.2, 1.3},  {26, 27.2, 1.3},
     {28, 29.4, 1.3},   {30, 31.4, 1.3},  {31, 32.7, 1.3},  {32, 33.7, 1.3},  {34, 35.7, 1.6},  {35, 37, 1.6},
     {36, 38, 1.6},     {37, 39, 1.6},    {38, 40, 1.6},    {40, 42.5, 1.85}, {42, 44.5, 1.85}, {45, 47.5, 1.85},
     {47, 49.5, 1.85},  {48, 50.5, 1.85}, {50, 53, 2.15},   {52, 55, 2.15},   {55, 58, 2.15},   {56, 59, 2.15},
     {58, 61, 2.15},    {60, 63, 2.15},   {62, 65, 2.15},   {63, 66, 2.15},   {65, 68, 2.65},   {68, 71, 2.65},
     {70, 73, 2.65},    {72, 75, 2.65},   {75, 78, 2.65},   {78, 81, 2.65},   {80, 83.5, 2.65}, {82, 85.5, 2.65},
     {85, 88.5, 3.15},  {88, 91.5, 3.15}, {90, 93.5, 3.15}, {92, 95.5, 3.15}, {95, 98.5, 3.15}, {98, 101.5, 3.15},
     {100, 103.5, 3.15}});

// A seat is cut to the middle of its fit, which may lie this far (mm) from the ring's size.
constexpr double loosest_seat = 0.15;

double into_the_metal(Surface surface) { return surface == Surface::bore ? 1 : -1; }

Segment plain_groove(double width, double diameter, Units units) {
    const double step = units == Units::inch ? 0.001 * mm_per_inch : 0.05;
    return {.length = step * std::round(width / step), .start_diameter = Diameter(step * std::round(diameter / step))};
}

// The start diameter is spelt out, as the segment no longer follows the one that it did.
void keep_start(Segment& segment, const Segment& cylinder, Diameter diameter) {
    segment.start_diameter = diameter;
    if (const Tolerance* const limits = cylinder.diameter_tolerance())
        segment.tolerances[Field::start_diameter] = *limits;
}

}  // namespace

Segment circlip_groove(Surface surface, Diameter seat) {
    const bool inside = surface == Surface::bore;
    const std::span<const Circlip> rings = inside ? std::span<const Circlip>(bore_circlips) : shaft_circlips;
    const auto off = [&](const Circlip& ring) { return std::abs(ring.seat - seat.mm()); };
    const Circlip& ring = *std::min_element(rings.begin(), rings.end(),
                                            [&](const Circlip& a, const Circlip& b) { return off(a) < off(b); });
    if (off(ring) > loosest_seat) {
        throw InputError(tr("DIN {} has no ring for {}; the nearest is for {} mm", inside ? 472 : 471,
                            shown_length(seat, Units::mm), ring.seat));
    }
    const int grade = ring.seat > 22 ? 12 : inside || ring.seat > 10 ? 11 : 10;
    Segment groove;
    read_field(groove, Field::length, fmt::format("{} H13", ring.width), Units::mm);
    read_field(groove, Field::start_diameter, fmt::format("{} {}{}", ring.floor, inside ? 'H' : 'h', grade), Units::mm);
    return groove;
}

Segment o_ring_groove(Surface surface, Diameter seat, double cord, Units units) {
    if (!(cord >= 0.5 && cord <= 15))
        throw InputError(tr("give a cord of {} to {}", shown_length(0.5, units), shown_length(15.0, units)));
    const double squeeze = std::clamp(0.31 - 0.022 * cord, 0.17, 0.3);
    return plain_groove(1.35 * cord, seat.mm() + into_the_metal(surface) * 2 * (1 - squeeze) * cord, units);
}

Segment thread_relief(const ThreadCut& thread, Units units) {
    // A sharper tool than the standard's goes a little deeper than its root.
    const double floor = thread.root + into_the_metal(thread.surface) * (0.05 + 0.15 * thread.pitch);
    return plain_groove(std::max(2.5 * thread.pitch + (thread.surface == Surface::bore ? 1.5 : 0), 2.5), 2 * floor,
                        units);
}

void let_in_groove(std::vector<Segment>& segments, std::size_t row, const SegmentShape& shape, Surface surface,
                   double from, Segment groove, Units units) {
    const Segment cylinder = segments.at(row);
    const Diameter seat = Diameter::of_radius(shape.start.x);
    const double length = shape.start.z - shape.end.z;
    if (cylinder.tolerances.contains(Field::length))
        throw InputError(tr("this cylinder's length has limits, which its pieces cannot share; clear them first"));
    if (!(groove.length > 0.0) || !groove.start_diameter) throw InputError(tr("give the groove's width and diameter"));
    const double depth = into_the_metal(surface) * (groove.start_diameter->mm() - seat.mm());
    if (depth <= 0 || groove.start_diameter <= Diameter()) {
        throw InputError(surface == Surface::bore
                             ? tr("the groove's diameter must be over {}", shown_length(seat, units))
                             : tr("the groove's diameter must be between 0 and {}", shown_length(seat, units)));
    }
    const double room = length - *groove.length;
    if (room <= drawing_rounding) throw InputError(tr("the cylinder is only {} long", shown_length(length, units)));
    if (!(from >= 0 && from <= room + drawing_rounding))
        throw InputError(tr("the groove may start 0 to {} along this cylinder", shown_length(room, units)));

    Segment ahead = cylinder;
    Segment behind{.length = room - from, .end_corner = cylinder.end_corner};
    const bool at_start = from <= drawing_rounding;
    const bool at_end = room - from <= drawing_rounding;
    ahead.length = at_end ? room : from;
    ahead.end_corner.reset();
    keep_start(behind, cylinder, seat);
    if (at_start) {
        behind.length = room;
        behind.thread = cylinder.thread;
        groove.start_corner = cylinder.start_corner;
    }
    if (at_end && row + 1 < segments.size()) {
        Segment& next = segments[row + 1];
        if (!next.start_diameter && !next.mistyped.contains(Field::start_diameter)) next.start_diameter = seat;
    }
    if (at_end) (row + 1 < segments.size() ? groove : ahead).end_corner = cylinder.end_corner;
    const auto place = segments.begin() + static_cast<std::ptrdiff_t>(row);
    *place = groove;
    const auto floor = at_end ? place : segments.insert(place + 1, behind) - 1;
    if (!at_start) segments.insert(floor, ahead);
}

std::vector<SquareGroove> square_grooves(const Contour& contour) {
    constexpr double off_the_wall = 0.005;  // mm: more than the check overlooks
    constexpr double up_the_wall = 0.9;
    std::vector<SquareGroove> grooves;
    for (std::size_t i = 1; i + 1 < contour.size(); ++i) {
        const Curve& near = contour[i - 1].curve;
        const Curve& floor = contour[i].curve;
        const Curve& far = contour[i + 1].curve;
        const double width = floor.start.z - floor.end.z;
        const bool level = !floor.is_arc() && std::abs(floor.start.x - floor.end.x) < same_place;
        if (!level || !near.is_face() || !far.is_face() || width > widest_groove) continue;
        const double up = contour[i].surface == Surface::bore ? -1 : 1;
        const double depth = std::min(up * (near.start.x - near.end.x), up * (far.end.x - far.start.x));
        if (depth <= off_the_wall || width <= 2 * off_the_wall) continue;
        grooves.push_back({contour[i].segment,
                           width,
                           depth,
                           {near.at((1 - up_the_wall) * near.length()) - Point{off_the_wall, 0},
                            far.at(up_the_wall * far.length()) + Point{off_the_wall, 0}}});
    }
    return grooves;
}

}  // namespace turnery
