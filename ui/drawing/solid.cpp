#include "ui/drawing/solid.hpp"

#include <algorithm>

#include "text/units.hpp"
#include "verifier/outline.hpp"

namespace turnery::ui {
namespace {

constexpr int oversampling = 2;
constexpr double yaw = radians(22);

// A place on the profile, and its outward normal.
struct Rim {
    Point place;
    Point normal;
};

// Each side in pieces a few pixels long, with normals blended across joins that are meant to be smooth.
std::vector<std::vector<Rim>> rims_of(std::span<const Polygon> sections, double piece) {
    constexpr int most_pieces = 400;
    std::vector<std::vector<Rim>> rims;
    for (Polygon ring : sections) {
        ring.push_back(ring.front());
        const std::vector<Side> sides = sides_through(ring);
        for (std::size_t i = 0; i < sides.size(); ++i) {
            const Side& side = sides[i];
            const auto blended = [&](const Side& neighbour) {
                const bool smooth =
                    dot(side.inwards(), neighbour.inwards()) > 0.97 && side.length() < 4 * neighbour.length();
                return unit(side.inwards() + (smooth ? neighbour.inwards() : Point{})) * -1;
            };
            const Point first = blended(sides[(i + sides.size() - 1) % sides.size()]);
            const Point last = blended(sides[(i + 1) % sides.size()]);
            const int count = std::clamp(static_cast<int>(std::abs(side.to.x - side.from.x) / piece), 1, most_pieces);
            std::vector<Rim>& rim = rims.emplace_back();
            for (int k = 0; k <= count; ++k) {
                const double share = static_cast<double>(k) / count;
                rim.push_back({side.at(share), first * (1 - share) + last * share});
            }
        }
    }
    return rims;
}

// One row of the picture is a level slice through the solid, so it can be drawn as lines with a depth buffer.
class Scanline {
public:
    Scanline(const Viewport& view, int width, double height)
        : view_(view), height_(height), depth_(width, -std::numeric_limits<double>::infinity()), light_(width, -1) {}

    void draw(Rim a, Rim b) {
        const double level = std::abs(height_);
        if (a.place.x < b.place.x) std::swap(a, b);
        if (a.place.x <= level) return;
        if (b.place.x < level)
            b.place = a.place + (b.place - a.place) * ((a.place.x - level) / (a.place.x - b.place.x));
        for (const double side : {1, -1}) draw(seen(a, side), seen(b, side));
    }

    [[nodiscard]] double light(int column) const { return light_[column]; }

private:
    struct Spot {
        double column;
        double depth;
        double light;
    };

    [[nodiscard]] Spot seen(const Rim& rim, double side) const {
        const double out = side * std::sqrt(std::max(rim.place.x * rim.place.x - height_ * height_, 0.0));
        const auto turned = [](double z, double y) {
            return Point{z * std::cos(yaw) - y * std::sin(yaw), z * std::sin(yaw) + y * std::cos(yaw)};
        };
        const double radius = std::max(rim.place.x, same_place);
        const Point place = turned(rim.place.z, out);
        const Point normal = turned(rim.normal.z, rim.normal.x * out / radius);
        const double up = rim.normal.x * height_ / radius;
        const double diffuse = std::max(0.25 * normal.z + 0.55 * up + 0.8 * normal.x, 0.0);
        const double shine = std::pow(std::max(-0.2 * normal.z + 0.38 * up + 0.9 * normal.x, 0.0), 30);
        return {view_.pixel(place).m_x, place.x, 0.22 + 0.55 * diffuse + 0.35 * shine};
    }

    void draw(Spot a, Spot b) {
        if (a.column > b.column) std::swap(a, b);
        const double width = static_cast<double>(depth_.size());
        const int last = static_cast<int>(std::ceil(std::clamp(b.column, 0.0, width)));
        for (int column = static_cast<int>(std::ceil(std::clamp(a.column, 0.0, width))); column < last; ++column) {
            const double share = (column - a.column) / (b.column - a.column);
            const double depth = std::lerp(a.depth, b.depth, share);
            if (depth <= depth_[column]) continue;
            depth_[column] = depth;
            light_[column] = std::lerp(a.light, b.light, share);
        }
    }

    const Viewport& view_;
    double height_;
    std::vector<double> depth_;
    std::vector<double> light_;
};

}  // namespace

wxImage shaded_solid(std::span<const Polygon> sections, const Viewport& view, wxSize size, const wxColour& ground) {
    const Viewport fine{view.scale * oversampling, view.origin * static_cast<double>(oversampling)};
    const std::vector<std::vector<Rim>> rims = rims_of(sections, 3 / view.scale);
    wxImage image(size * oversampling);
    image.SetRGB(wxRect(image.GetSize()), ground.Red(), ground.Green(), ground.Blue());
    for (int row = 0; row < image.GetHeight(); ++row) {
        Scanline line(fine, image.GetWidth(), fine.point({0, row + 0.5}).x);
        for (const std::vector<Rim>& rim : rims) {
            for (std::size_t i = 1; i < rim.size(); ++i) line.draw(rim[i - 1], rim[i]);
        }
        unsigned char* pixel = image.GetData() + 3L * row * image.GetWidth();
        for (int column = 0; column < image.GetWidth(); ++column) {
            for (const double steel : {218.0, 230.0, 245.0}) {
                if (line.light(column) >= 0)
                    *pixel = static_cast<unsigned char>(std::min(steel * line.light(column), 255.0));
                ++pixel;
            }
        }
    }
    return image.ShrinkBy(oversampling, oversampling);
}

}  // namespace turnery::ui
