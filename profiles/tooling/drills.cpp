#include "tooling/drills.hpp"

#include <algorithm>
#include <numeric>

#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double same_drill_size = 0.001;  // mm; the check takes a drill that is this much too large
constexpr double thinnest_flat_drill = 1;  // mm

// In ten-thousandths of an inch, from #1 to #80 and from A to Z.
constexpr std::array number_sizes = {2280, 2210, 2130, 2090, 2055, 2040, 2010, 1990, 1960, 1935, 1910, 1890, 1850, 1820,
                                     1800, 1770, 1730, 1695, 1660, 1610, 1590, 1570, 1540, 1520, 1495, 1470, 1440, 1405,
                                     1360, 1285, 1200, 1160, 1130, 1110, 1100, 1065, 1040, 1015, 995,  980,  960,  935,
                                     890,  860,  820,  810,  785,  760,  730,  700,  670,  635,  595,  550,  520,  465,
                                     430,  420,  410,  400,  390,  380,  370,  360,  350,  330,  320,  310,  292,  280,
                                     260,  250,  240,  225,  210,  200,  180,  160,  145,  135};
constexpr std::array letter_sizes = {2340, 2380, 2420, 2460, 2500, 2570, 2610, 2660, 2720, 2770, 2810, 2900, 2950,
                                     3020, 3160, 3230, 3320, 3390, 3480, 3580, 3680, 3770, 3860, 3970, 4040, 4130};

// mm, from a diameter up. A drill clears its chips only as deep as its flutes go.
struct Flutes {
    double diameter;
    double jobber;
    double long_series;  // 0 if there is none
};
constexpr std::array<Flutes, 17> flute_lengths = {{{0, 3, 0},
                                                   {0.39, 5, 0},
                                                   {0.5, 6, 0},
                                                   {0.7, 9, 0},
                                                   {1, 12, 33},
                                                   {1.2, 16, 41},
                                                   {1.5, 18, 45},
                                                   {2, 24, 56},
                                                   {2.5, 30, 62},
                                                   {3, 33, 66},
                                                   {4, 43, 78},
                                                   {4.8, 52, 87},
                                                   {6.1, 63, 97},
                                                   {7.6, 75, 109},
                                                   {9.6, 87, 121},
                                                   {12, 101, 134},
                                                   {16, 120, 149}}};

Tool drill_named(std::string name, double size, double reach) {
    constexpr double chuck = 32;  // mm across
    return {0, 90, 118, Tool::Kind::drill, size, reach, chuck, std::move(name)};
}

std::string with_size_in_mm(const std::string& mark, double size) {
    return fmt::format("Drill {}{} mm", mark.empty() ? "" : mark + ", ", decimal(size, 3));
}

std::vector<Tool> list_standard_drills() {
    std::vector<Tool> drills;
    const auto add = [&](const std::string& mark, double size) {
        const auto has_that_size = [&](const Tool& drill) { return std::abs(drill.width - size) < same_drill_size; };
        if (std::any_of(drills.begin(), drills.end(), has_that_size)) return;
        const Flutes& flutes = *std::find_if(flute_lengths.rbegin(), flute_lengths.rend(),
                                             [&](const Flutes& row) { return row.diameter <= size; });
        const std::string name = with_size_in_mm(mark, size);
        drills.push_back(drill_named(name, size, flutes.jobber));
        if (flutes.long_series > 0) drills.push_back(drill_named(name + ", long", size, flutes.long_series));
        if (size < thinnest_flat_drill) return;
        drills.push_back(drill_named(name + ", flat end", size, flutes.jobber));
        drills.back().insert_angle = 180;
    };
    for (int sixty_fourths = 1; sixty_fourths < 64; ++sixty_fourths) {
        const int common = std::gcd(sixty_fourths, 64);
        add(fmt::format("{}/{} in", sixty_fourths / common, 64 / common), sixty_fourths * mm_per_inch / 64);
    }
    add("1 in", mm_per_inch);
    for (int tenths = 3; tenths <= 250; tenths += tenths < 140 ? 1 : 5) add("", tenths / 10.0);
    for (std::size_t i = 0; i < number_sizes.size(); ++i)
        add(fmt::format("#{}", i + 1), number_sizes[i] * mm_per_inch / 1e4);
    for (std::size_t i = 0; i < letter_sizes.size(); ++i)
        add({static_cast<char>('A' + i)}, letter_sizes[i] * mm_per_inch / 1e4);
    std::stable_sort(drills.begin(), drills.end(), [](const Tool& a, const Tool& b) { return a.width < b.width; });
    return drills;
}

}  // namespace

const std::vector<Tool>& standard_drills() {
    static const std::vector<Tool> all = list_standard_drills();
    return all;
}

std::vector<Tool> standard_drills_for(double hole, Units units) {
    constexpr double just_the_size = 0.02;  // mm
    const auto merit = [&](const Tool& drill) {
        const bool is_metric = std::abs(drill.width - std::round(10 * drill.width) / 10) < same_drill_size;
        return std::pair(is_metric == (units == Units::mm) || hole - drill.width < just_the_size, drill.width);
    };
    std::vector<Tool> found;
    for (const Tool& drill : standard_drills()) {
        if (drill.width > hole + same_drill_size || drill.width < hole - widest_gap_between_drills) continue;
        if (!found.empty() && merit(drill) < merit(found.back())) continue;
        if (!found.empty() && found.back().width < drill.width) found.clear();
        found.push_back(drill);
    }
    return found;
}

Tool common_drill(double size, Units units) {
    return drill_named(with_size_in_mm(units == Units::mm ? "" : shown_length(size, units), size), size,
                       std::round(14 + 6 * size));
}

}  // namespace turnery
