#include "stepper/cut_bar.hpp"

#include <algorithm>
#include <span>

#include "profiles/units.hpp"

namespace turnery {
namespace {

constexpr double unvisited = std::numeric_limits<double>::infinity();

// The height of the tool's underside above its tip, at a distance behind the tip. It is convex.
class Underside {
public:
    explicit Underside(const Tool& tool)
        : nose_(tool.nose_radius), front_(side(180 - tool.leading_edge())), back_(side(tool.trailing_edge())) {}

    [[nodiscard]] double at(double behind) const {
        const double off_centre = std::abs(behind - nose_);
        const Flank& flank = behind < nose_ ? front_ : back_;
        if (off_centre > flank.start.z) return flank.start.x + (off_centre - flank.start.z) * flank.slope;
        return nose_ - std::sqrt(nose_ * nose_ - off_centre * off_centre);
    }

private:
    struct Flank {
        Point start;
        double slope;
    };

    [[nodiscard]] Flank side(double angle) const {
        constexpr double upright = 1e7;
        if (angle >= 90) return {{nose_, nose_}, upright};
        return {{nose_ * std::sin(radians(angle)), nose_ * (1 - std::cos(radians(angle)))}, std::tan(radians(angle))};
    }

    double nose_;
    Flank front_;
    Flank back_;
};

// Because the underside is convex, the tip that cuts deepest at a Z never moves back as Z moves on. So finding it for
// the middle Z halves the search for all the others.
void lower_to_tool(std::span<Point> surface, std::span<const Point> tips, const Underside& underside) {
    if (surface.empty() || tips.empty()) return;
    Point& middle = surface[surface.size() / 2];
    std::size_t deepest = 0;
    double least = unvisited;
    for (std::size_t i = 0; i < tips.size(); ++i) {
        const double height = tips[i].x + underside.at(middle.z - tips[i].z);
        if (height < least) {
            least = height;
            deepest = i;
        }
    }
    middle.x = std::clamp(least, 0.0, middle.x);
    lower_to_tool(surface.first(surface.size() / 2), tips.first(deepest + 1), underside);
    lower_to_tool(surface.subspan(surface.size() / 2 + 1), tips.subspan(deepest), underside);
}

}  // namespace

CutBar::CutBar(const Bounds& bar, const Tool& tool, double cell)
    : bar_(bar), tool_(tool), cell_(cell), first_cell_(std::lround(std::ceil(bar.low.z / cell))) {
    const double lean = std::max(-1 / std::tan(radians(tool.leading_edge())), 0.0);
    const double reach = (bar.high.x + 2 * tool.nose_radius + 1) * lean + 1;
    lowest_tip_.assign(static_cast<std::size_t>((bar.high.z + reach - bar.low.z) / cell) + 1, unvisited);
}

void CutBar::sweep(Point from, Point to) {
    if (from.z > to.z) std::swap(from, to);
    const long first = std::lround(from.z / cell_) - first_cell_;
    const long last = std::lround(to.z / cell_) - first_cell_;
    const double rise = first == last ? 0 : (to.x - from.x) / static_cast<double>(last - first);
    if (first == last) from.x = std::min(from.x, to.x);
    for (long i = std::max(first, 0L); i <= std::min(last, std::ssize(lowest_tip_) - 1); ++i) {
        lowest_tip_[i] = std::min(lowest_tip_[i], from.x + rise * static_cast<double>(i - first));
    }
}

void CutBar::sweep(const Curve& curve) {
    const std::vector<Point> points = curve.chords(cell_ / 10);
    for (std::size_t i = 1; i < points.size(); ++i) sweep(points[i - 1], points[i]);
}

std::vector<Point> CutBar::surface() const {
    std::vector<Point> tips;
    std::vector<Point> surface;
    for (long i = 0; i < std::ssize(lowest_tip_); ++i) {
        const double z = static_cast<double>(first_cell_ + i) * cell_;
        if (lowest_tip_[i] != unvisited) tips.push_back({z, lowest_tip_[i]});
        if (z < bar_.high.z) surface.push_back({z, bar_.high.x});
    }
    surface.push_back(bar_.high);
    lower_to_tool(surface, tips, Underside(tool_));
    surface.push_back({bar_.high.z, 0});
    while (surface.size() > 2 && surface[surface.size() - 2].x == 0) surface.pop_back();
    std::reverse(surface.begin(), surface.end());
    return surface;
}

}  // namespace turnery
