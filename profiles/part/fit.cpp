#include "part/fit.hpp"

#include <algorithm>
#include <array>
#include <cctype>
#include <map>
#include <vector>

#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

constexpr int finest_grade = 5;
constexpr int coarsest_grade = 18;

// Figures (µm) for each range of sizes. Some letters have the finer ranges.
using Column = std::vector<double>;

std::size_t range_of(double size, std::size_t ranges) {
    static const Column main = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};
    static const Column fine = {3,   6,   10,  14,  18,  24,  30,  40,  50,  65,  80,  100, 120,
                                140, 160, 180, 200, 225, 250, 280, 315, 355, 400, 450, 500};
    const Column& ends = ranges == main.size() ? main : fine;
    return static_cast<std::size_t>(std::lower_bound(ends.begin(), ends.end(), size - 1e-9) - ends.begin());
}

double figure_at(const Column& column, double size) { return column.at(range_of(size, column.size())); }

double grade_width(int grade, double size) {
    static const std::array<Column, 8> grades_4_to_11 = {
        {{3, 4, 4, 5, 6, 7, 8, 10, 12, 14, 16, 18, 20},
         {4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27},
         {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40},
         {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63},
         {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97},
         {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155},
         {40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250},
         {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400}}};
    // Five grades on, a tolerance is ten times as wide.
    return grade > 11 ? 10 * grade_width(grade - 5, size) : figure_at(grades_4_to_11.at(grade - 4), size);
}

// How far a shaft's nearer limit is from the nominal size: below it up to h, and above it from k.
const std::map<std::string, Column, std::less<>>& shaft_deviations() {
    static const std::map<std::string, Column, std::less<>> all = {
        {"a", {270, 270, 280, 290, 290, 300, 300, 310,  320,  340,  360,  380, 410,
               460, 520, 580, 660, 740, 820, 920, 1050, 1200, 1350, 1500, 1650}},
        {"b", {140, 140, 150, 150, 150, 160, 160, 170, 180, 190, 200, 220, 240,
               260, 280, 310, 340, 380, 420, 480, 540, 600, 680, 760, 840}},
        {"c", {60,  70,  80,  95,  95,  110, 110, 120, 130, 140, 150, 170, 180,
               200, 210, 230, 240, 260, 280, 300, 330, 360, 400, 440, 480}},
        {"d", {20, 30, 40, 50, 65, 80, 100, 120, 145, 170, 190, 210, 230}},
        {"e", {14, 20, 25, 32, 40, 50, 60, 72, 85, 100, 110, 125, 135}},
        {"f", {6, 10, 13, 16, 20, 25, 30, 36, 43, 50, 56, 62, 68}},
        {"g", {2, 4, 5, 6, 7, 9, 10, 12, 14, 15, 17, 18, 20}},
        {"h", Column(13, 0)},
        {"k", {0, 1, 1, 1, 2, 2, 2, 3, 3, 4, 4, 4, 5}},
        {"m", {2, 4, 6, 7, 8, 9, 11, 13, 15, 17, 20, 21, 23}},
        {"n", {4, 8, 10, 12, 15, 17, 20, 23, 27, 31, 34, 37, 40}},
        {"p", {6, 12, 15, 18, 22, 26, 32, 37, 43, 50, 56, 62, 68}},
        {"r", {10, 15, 19, 23, 23, 28, 28, 34, 34, 41, 43, 51, 54, 63, 65, 68, 77, 80, 84, 94, 98, 108, 114, 126, 132}},
        {"s", {14, 19,  23,  28,  28,  35,  35,  43,  43,  53,  59,  71, 79,
               92, 100, 108, 122, 130, 140, 158, 170, 190, 208, 232, 252}},
        {"u", {18,  23,  28,  33,  33,  41,  48,  60,  70,  87,  102, 124, 144,
               170, 190, 210, 236, 258, 284, 315, 350, 390, 435, 490, 540}}};
    return all;
}

// The j fits follow no rule. These are how far each goes into the metal from the nominal size.
const std::map<std::string, Column, std::less<>>& j_deviations() {
    static const Column fine_shaft = {2, 2, 2, 3, 4, 5, 7, 9, 11, 13, 16, 18, 20};
    static const std::map<std::string, Column, std::less<>> all = {
        {"j5", fine_shaft},
        {"j6", fine_shaft},
        {"j7", {4, 4, 5, 6, 8, 10, 12, 15, 18, 21, 26, 28, 32}},
        {"J6", {2, 5, 5, 6, 8, 10, 13, 16, 18, 22, 25, 29, 33}},
        {"J7", {4, 6, 8, 10, 12, 14, 18, 22, 26, 30, 36, 39, 43}},
        {"J8", {6, 10, 12, 15, 20, 24, 28, 34, 41, 47, 55, 60, 66}}};
    return all;
}

// The least metal (µm) that a fit has over the nominal size.
std::optional<double> least_metal(std::string_view fit, const std::string& letters, int grade, bool hole, double size) {
    const double width = grade_width(grade, size);
    if (letters == "js") return -width / 2;
    if (const auto j = j_deviations().find(fit); j != j_deviations().end()) return -figure_at(j->second, size);
    const auto found = shaft_deviations().find(letters);
    if (found == shaft_deviations().end()) return std::nullopt;
    const double deviation = figure_at(found->second, size);
    if (letters <= "h") return -deviation - width;
    if (!hole) return letters == "k" && grade > 7 ? 0 : deviation;
    if (size <= 3) return deviation;
    if (fit == "M6" && size > 250 && size <= 315) return 9;  // the standard's one exception
    // A fine hole is set to fit a shaft one grade finer as that shaft's letter would fit an H hole.
    if (grade <= (letters <= "n" ? 8 : 7)) return deviation - (width - grade_width(grade - 1, size));
    if (letters == "k") return std::nullopt;
    return letters == "n" ? 0 : deviation;
}

}  // namespace

std::string_view take_fit(std::string_view& text) {
    const auto is_letter = [&](std::size_t at) { return std::isalpha(static_cast<unsigned char>(text[at])) != 0; };
    const std::size_t last = text.find_last_not_of("0123456789");
    if (last == std::string_view::npos || last == 0 || last + 1 == text.size() || last + 3 < text.size() ||
        !is_letter(last))
        return {};
    // A spreadsheet writes 1E2 for 100.
    if (lower_case(text.substr(last, 1)) == "e" && std::stoi(std::string(text.substr(last + 1))) < finest_grade)
        return {};
    const std::size_t first = is_letter(last - 1) && lower_case(text.substr(last - 1, 2)) == "js" ? last - 1 : last;
    const std::string_view fit = text.substr(first);
    text = trimmed(text.substr(0, first));
    return fit;
}

Limits limits_of_fit(std::string_view fit, double nominal) {
    if (!(nominal > 0 && nominal <= 500)) throw InputError(tr("a fit needs a size above 0 and up to 500 mm"));
    const std::size_t digits = fit.find_first_of("0123456789");
    const int grade = std::stoi(std::string(fit.substr(digits)));
    const bool hole = std::isupper(static_cast<unsigned char>(fit.front())) != 0;
    const std::optional<double> least = grade >= finest_grade && grade <= coarsest_grade
                                            ? least_metal(fit, lower_case(fit.substr(0, digits)), grade, hole, nominal)
                                            : std::nullopt;
    if (!least) {
        throw InputError(
            tr("{} is not a fit that Turnery knows: a to h, j, js, k, m, n, p, r, s and u, in grades 5 to 18, but j "
               "only to 7 and J from 6 to 8. Type its limits, as in 20 +0.02/-0.01",
               in_quotes(fit)));
    }
    const double most = *least + grade_width(grade, nominal);
    return hole ? Limits{nominal - most / 1000, nominal - *least / 1000}
                : Limits{nominal + *least / 1000, nominal + most / 1000};
}

}  // namespace turnery
