#include "part/common_bars.hpp"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace turnery {
namespace {

struct Sizes {
    double up_to;
    double step;
};

// Each size is a whole number of steps, in mm or in inches.
constexpr std::array<Sizes, 7> metric_bars = {{{6, 1}, {22, 2}, {25, 5}, {32, 2}, {100, 5}, {200, 10}, {1e9, 20}}};
constexpr std::array<Sizes, 5> inch_bars = {{{0.625, 1.0 / 16}, {1.5, 1.0 / 8}, {4, 1.0 / 4}, {8, 1.0 / 2}, {1e9, 1}}};

double next_size(double least, std::span<const Sizes> ranges) {
    constexpr double rounding = 1e-6;
    const auto in = [&](const Sizes& range) { return std::ceil(least / range.step - rounding) * range.step; };
    return in(
        *std::find_if(ranges.begin(), ranges.end() - 1, [&](const Sizes& range) { return in(range) <= range.up_to; }));
}

}  // namespace

Diameter common_bar_of_at_least(Diameter least, Units units) {
    constexpr double thinnest_bar = 3;  // mm
    const double mm = std::max(least.mm(), thinnest_bar);
    return Diameter(units == Units::inch ? mm_per_inch * next_size(mm / mm_per_inch, inch_bars)
                                         : next_size(mm, metric_bars));
}

Diameter common_bar_for(Diameter part, Units units) {
    // On diameter: for a chuck that runs out, and for the skin of a bar, which is rougher on a large one.
    const double to_spare = std::clamp(0.02 * part.mm(), 0.5, 3.0);
    return common_bar_of_at_least(Diameter(part.mm() + to_spare), units);
}

}  // namespace turnery
