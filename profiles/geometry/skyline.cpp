#include "geometry/skyline.hpp"

#include <algorithm>
#include <optional>

namespace turnery {
namespace {

constexpr double rounding = 1e-10;  // mm: heights or Zs that differ by less are the same number, worked out twice

// Where two curves touch, rounding leaves pieces up to this long (mm) whose direction is noise.
constexpr double sliver = 2e-5;

constexpr double nowhere = std::numeric_limits<double>::infinity();

bool same_curve(const Span& a, const Span& b) { return a.shape == b.shape && a.origin == b.origin && a.size == b.size; }

// Any piece of the whole line or circle, for finding crossings.
Curve carrier(const Span& span) {
    if (span.shape == Span::Shape::line) return line(span.origin, span.origin + Point{1, span.size});
    return {span.origin + Point{span.size, 0}, span.origin, span.origin, 1};
}

// How far `a` is above `b` on a stretch where they do not cross. They may touch at one point, so look at two.
double lead(const Span& a, const Span& b, double from, double to) {
    const auto at = [&](double share) {
        const double z = from + (to - from) * share;
        return a.height(z) - b.height(z);
    };
    const double first = at(0.3);
    const double second = at(0.65);
    return std::abs(first) > std::abs(second) ? first : second;
}

// Calls visit(from, to, a, b) for each stretch on which neither skyline changes span and they do not cross.
// A skyline with no height there is passed as null.
template <typename Visit>
void overlay(const Skyline& first, const Skyline& second, const Visit& visit) {
    auto a = first.begin();
    auto b = second.begin();
    for (double z = -nowhere; a != first.end() || b != second.end();) {
        const double a_from = a == first.end() ? nowhere : std::max(a->from, z);
        const double b_from = b == second.end() ? nowhere : std::max(b->from, z);
        double from = std::min(a_from, b_from);
        const Span* const in_a = a_from == from ? &*a : nullptr;
        const Span* const in_b = b_from == from ? &*b : nullptr;
        z = std::min(in_a != nullptr ? in_a->to : a_from, in_b != nullptr ? in_b->to : b_from);
        if (in_a != nullptr && in_b != nullptr) {
            std::vector<Point> points = crossings(carrier(*in_a), carrier(*in_b));
            if (points.size() == 2 && points[0].z > points[1].z) std::swap(points[0], points[1]);
            for (const Point point : points) {
                if (point.z <= from + rounding || point.z >= z - rounding) continue;
                visit(from, point.z, in_a, in_b);
                from = point.z;
            }
        }
        visit(from, z, in_a, in_b);
        if (in_a != nullptr && in_a->to <= z) ++a;
        if (in_b != nullptr && in_b->to <= z) ++b;
    }
}

Skyline outermost(const Skyline& first, const Skyline& second, double outwards) {
    Skyline result;
    overlay(first, second, [&](double from, double to, const Span* a, const Span* b) {
        const auto runs_on = [&](const Span& span) {
            return !result.empty() && result.back().to == from && same_curve(result.back(), span);
        };
        const Span* chosen = a != nullptr ? a : b;
        if (a != nullptr && b != nullptr) {
            const double ahead = outwards * lead(*a, *b, from, to);
            if (ahead < -rounding || (ahead <= rounding && runs_on(*b))) chosen = b;
        }
        if (runs_on(*chosen)) {
            result.back().to = to;
        } else {
            result.push_back(chosen->over(from, to));
        }
    });
    return result;
}

Bounds bounds_of(const Skyline& skyline) {
    Bounds bounds;
    for (const Span& span : skyline) {
        for (const double z : {span.from, span.to, std::clamp(span.origin.z, span.from, span.to)})
            bounds.add(span.at(z));
    }
    return bounds;
}

}  // namespace

double Span::height(double z) const {
    const double away = z - origin.z;
    if (shape == Shape::line) return origin.x + size * away;
    const double rise = std::sqrt(std::max((size - away) * (size + away), 0.0));
    return origin.x + (shape == Shape::dome ? rise : -rise);
}

Skyline level(double height, Stretch stretch) {
    return {{stretch.from, stretch.to, Span::Shape::line, {0, height}, 0}};
}

Skyline skyline_of(std::span<const Curve> curves) {
    Skyline skyline;
    for (const Curve& curve : curves) {
        const Point run = curve.start - curve.end;
        if (run.z <= rounding) continue;
        const double to = skyline.empty() ? curve.start.z : skyline.back().from;
        if (curve.is_arc()) {
            const auto shape = curve.sweep > 0 ? Span::Shape::dome : Span::Shape::bowl;
            skyline.push_back({curve.end.z, to, shape, curve.centre, curve.radius()});
        } else {
            skyline.push_back({curve.end.z, to, Span::Shape::line, curve.start, run.x / run.z});
        }
    }
    std::reverse(skyline.begin(), skyline.end());
    return skyline;
}

std::vector<Curve> curves_of(const Skyline& skyline) {
    std::vector<Curve> curves;
    std::optional<Point> at;
    for (auto span = skyline.rbegin(); span != skyline.rend(); ++span) {
        if (span->to - span->from <= 2 * rounding) continue;
        const Point start = span->at(span->to);
        const Point end = span->at(span->from);
        if (at && distance(*at, start) > sliver) curves.push_back(line(*at, start));
        at = curves.empty() ? at.value_or(start) : curves.back().end;
        if (distance(*at, end) <= sliver) continue;
        const bool straight = span->shape == Span::Shape::line || distance(start, end) <= sliver;
        curves.push_back(straight ? line(*at, end)
                                  : short_arc(*at, end, span->origin, span->shape == Span::Shape::dome));
        at = end;
    }
    return curves;
}

Stretch extent(const Skyline& skyline) { return {skyline.front().from, skyline.back().to}; }

Skyline clipped(const Skyline& skyline, Stretch stretch) {
    Skyline result;
    auto span =
        std::partition_point(skyline.begin(), skyline.end(), [&](const Span& each) { return each.to <= stretch.from; });
    for (; span != skyline.end() && span->from < stretch.to; ++span) {
        result.push_back(span->over(std::max(span->from, stretch.from), std::min(span->to, stretch.to)));
    }
    return result;
}

Skyline flipped(Skyline skyline) {
    for (Span& span : skyline) {
        span.origin.x = -span.origin.x;
        if (span.shape == Span::Shape::line) {
            span.size = -span.size;
        } else {
            span.shape = span.shape == Span::Shape::dome ? Span::Shape::bowl : Span::Shape::dome;
        }
    }
    return skyline;
}

Skyline reversed(Skyline skyline) {
    for (Span& span : skyline) {
        span = {-span.to,
                -span.from,
                span.shape,
                {-span.origin.z, span.origin.x},
                span.shape == Span::Shape::line ? -span.size : span.size};
    }
    std::reverse(skyline.begin(), skyline.end());
    return skyline;
}

Skyline moved(Skyline skyline, Point by) {
    for (Span& span : skyline) span = {span.from + by.z, span.to + by.z, span.shape, span.origin + by, span.size};
    return skyline;
}

double area_under(const Skyline& skyline) {
    double area = 0;
    for (const Span& span : skyline) {
        area += (span.to - span.from) * (span.height(span.from) + span.height(span.to)) / 2;
        if (span.shape == Span::Shape::line) continue;
        const double angle =
            2 * std::asin(std::min(distance(span.at(span.from), span.at(span.to)) / (2 * span.size), 1.0));
        area += (span.shape == Span::Shape::dome ? 1 : -1) * span.size * span.size * (angle - std::sin(angle)) / 2;
    }
    return area;
}

double lowest(const Skyline& skyline) { return bounds_of(skyline).low.x; }
double highest(const Skyline& skyline) { return bounds_of(skyline).high.x; }

Skyline upper(const Skyline& a, const Skyline& b) { return outermost(a, b, 1); }
Skyline lower(const Skyline& a, const Skyline& b) { return outermost(a, b, -1); }

Skyline upper(std::span<const Span> spans) {
    if (spans.size() <= 1) return {spans.begin(), spans.end()};
    const std::size_t half = spans.size() / 2;
    return upper(upper(spans.first(half)), upper(spans.subspan(half)));
}

std::vector<Stretch> stretches_below(const Skyline& a, const Skyline& b) {
    std::vector<Stretch> stretches;
    overlay(a, b, [&](double from, double to, const Span* in_a, const Span* in_b) {
        if (in_a == nullptr || in_b == nullptr || lead(*in_a, *in_b, from, to) > -same_place) return;
        if (!stretches.empty() && from - stretches.back().to <= rounding) {
            stretches.back().to = to;
        } else {
            stretches.push_back({from, to});
        }
    });
    std::erase_if(stretches, [](Stretch stretch) { return stretch.to - stretch.from <= sliver; });
    return stretches;
}

}  // namespace turnery
