// A height X for each Z, made of exact lines and arcs. It is a region seen from one side, or the course of a tool.
#pragma once

#include <span>
#include <vector>

#include "geometry/curve.hpp"

namespace turnery {

/// mm. Less than this is not worth a cut.
inline constexpr double unfelt = 0.0015;

/// The stretch of a line, or of the upper or lower half of a circle, over a range of Z.
struct Span {
    enum class Shape { line, dome, bowl };
    double from = 0;  // from < to
    double to = 0;
    Shape shape = Shape::line;
    Point origin;     // a point of the line, or the centre
    double size = 0;  // the slope, or the radius

    [[nodiscard]] double height(double z) const;
    [[nodiscard]] Point at(double z) const { return {z, height(z)}; }
    [[nodiscard]] Span over(double new_from, double new_to) const { return {new_from, new_to, shape, origin, size}; }
};

/// A range of Z.
struct Stretch {
    double from = 0;
    double to = 0;
};

/// Spans in order of rising Z. Where two meet at different heights there is a wall; in a gap there is nothing.
using Skyline = std::vector<Span>;

Skyline level(double height, Stretch stretch);

/// The skyline of curves that run towards the chuck and never overhang.
Skyline skyline_of(std::span<const Curve> curves);

/// The skyline as joined curves that run towards the chuck, walls included.
std::vector<Curve> curves_of(const Skyline& skyline);

Stretch extent(const Skyline& skyline);
Skyline clipped(const Skyline& skyline, Stretch stretch);
/// Upside down: X becomes -X.
Skyline flipped(Skyline skyline);
/// End for end: Z becomes -Z.
Skyline reversed(Skyline skyline);
Skyline moved(Skyline skyline, Point by);
inline Skyline raised(Skyline skyline, double by) { return moved(std::move(skyline), {0, by}); }
double area_under(const Skyline& skyline);
double lowest(const Skyline& skyline);
double highest(const Skyline& skyline);

/// At a wall, the higher side's.
inline double height_at(const Skyline& skyline, double z) { return highest(clipped(skyline, {z - 1e-9, z + 1e-9})); }

/// At each Z, the higher or the lower of those that have a height there.
Skyline upper(const Skyline& a, const Skyline& b);
Skyline lower(const Skyline& a, const Skyline& b);

/// The upper envelope of spans in any order.
Skyline upper(std::span<const Span> spans);

/// Where both have a height and `a` is the lower, in order of rising Z.
std::vector<Stretch> stretches_below(const Skyline& a, const Skyline& b);

}  // namespace turnery
