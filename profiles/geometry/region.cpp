#include "geometry/region.hpp"

#include <algorithm>
#include <utility>

namespace turnery {
namespace {

constexpr double far = 1e5;  // mm: beyond any lathe

// Of a curve along which neither Z nor X turns back, whichever way it runs.
Skyline skyline_along(const Curve& piece) {
    const Curve towards_chuck = piece.start.z < piece.end.z ? piece.reversed() : piece;
    return skyline_of({&towards_chuck, 1});
}

}  // namespace

void Region::add(const Skyline& bottom, const Skyline& top) {
    for (const Stretch stretch : stretches_below(bottom, top))
        bands_.push_back({clipped(bottom, stretch), clipped(top, stretch)});
}

void Region::remove(const Skyline& bottom, const Skyline& top) {
    if (bottom.empty()) return;
    for (const Band& band : std::exchange(bands_, {})) {
        add(band.bottom, lower(band.top, bottom));
        if (!top.empty()) add(upper(clipped(band.bottom, extent(top)), top), band.top);
    }
}

void Region::mirror(Frame frame) {
    for (Band& band : bands_) {
        if (frame.mirror_z) band = {reversed(std::move(band.bottom)), reversed(std::move(band.top))};
        if (frame.mirror_x) band = {flipped(std::move(band.top)), flipped(std::move(band.bottom))};
    }
}

Skyline Region::seen(Frame frame) const {
    if (!frame.swap) {
        Skyline highest;
        for (const Band& band : bands_) highest = upper(highest, frame.mirror_x ? flipped(band.bottom) : band.top);
        return frame.mirror_z ? reversed(std::move(highest)) : highest;
    }
    std::vector<Span> spans;
    for (const Band& band : bands_) {
        std::vector<Curve> boundary = curves_of(band.top);
        for (const Curve& curve : curves_of(band.bottom)) boundary.push_back(curve);
        const auto [from, to] = extent(band.top);
        boundary.push_back(line(band.bottom.front().at(from), band.top.front().at(from)));
        boundary.push_back(line(band.bottom.back().at(to), band.top.back().at(to)));
        for (const Curve& curve : boundary) {
            for (const Curve& piece : frame.into(curve).monotone_pieces()) {
                for (const Span& span : skyline_along(piece)) spans.push_back(span);
            }
        }
    }
    return upper(spans);
}

void Region::cut(Frame frame, const Skyline& surface) {
    mirror(frame);
    if (!frame.swap) remove(surface, {});
    // Each piece of a swapped surface casts a shadow along Z: a strip, with that piece for its end.
    for (const Span& span : frame.swap ? surface : Skyline{}) {
        for (const Curve& curve : curves_of({span})) {
            for (const Curve& piece : from_the_end.out_of(curve).monotone_pieces()) {
                const auto [low, high] = piece.bounds();
                const bool rises = (piece.end.z - piece.start.z) * (piece.end.x - piece.start.x) > 0;
                const Skyline end = skyline_along(piece);
                const Skyline bottom = level(low.x, {low.z, far});
                const Skyline top = level(high.x, {low.z, far});
                remove(rises ? bottom : upper(bottom, end), rises ? lower(top, end) : top);
            }
        }
    }
    mirror(frame);
}

double Region::area(Stretch stretch) const {
    double sum = 0;
    for (const Band& band : bands_)
        sum += area_under(clipped(band.top, stretch)) - area_under(clipped(band.bottom, stretch));
    return sum;
}

}  // namespace turnery
