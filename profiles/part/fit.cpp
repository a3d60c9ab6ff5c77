#include "part/fit.hpp"

#include <algorithm>
#include <array>
#include <cctype>

#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

constexpr int finest_grade = 5;
constexpr int coarsest_grade = 16;

// The upper end of each range of sizes (mm), and the tolerances of grades 5 to 11 there (µm).
constexpr std::array<double, 13> sizes = {3, 6, 10, 18, 30, 50, 80, 120, 180, 250, 315, 400, 500};
constexpr std::array<std::array<double, sizes.size()>, 7> tolerances = {
    {{4, 5, 6, 8, 9, 11, 13, 15, 18, 20, 23, 25, 27},
     {6, 8, 9, 11, 13, 16, 19, 22, 25, 29, 32, 36, 40},
     {10, 12, 15, 18, 21, 25, 30, 35, 40, 46, 52, 57, 63},
     {14, 18, 22, 27, 33, 39, 46, 54, 63, 72, 81, 89, 97},
     {25, 30, 36, 43, 52, 62, 74, 87, 100, 115, 130, 140, 155},
     {40, 48, 58, 70, 84, 100, 120, 140, 160, 185, 210, 230, 250},
     {60, 75, 90, 110, 130, 160, 190, 220, 250, 290, 320, 360, 400}}};

}  // namespace

double Fit::width(Diameter nominal) const {
    const auto* const range = std::lower_bound(sizes.begin(), sizes.end(), nominal.mm() - 1e-9);
    if (range == sizes.end() || nominal.mm() <= 0)
        throw InputError(tr("a fit needs a diameter above 0 and up to 500 mm"));
    const bool tenfold = grade > 11;  // five grades on, a tolerance is ten times as wide
    return tolerances.at(grade - finest_grade - (tenfold ? 5 : 0)).at(range - sizes.begin()) / (tenfold ? 100 : 1000);
}

std::string name_of(Fit fit) { return fmt::format("{}{}", fit.hole ? 'H' : 'h', fit.grade); }

std::optional<Fit> take_fit(std::string_view& text) {
    const std::size_t letter = text.find_last_not_of("0123456789");
    const std::size_t digits = letter == std::string_view::npos ? 0 : text.size() - letter - 1;
    if (digits == 0 || digits > 2 || std::isalpha(static_cast<unsigned char>(text[letter])) == 0) return std::nullopt;
    const Fit fit{text[letter] == 'H', std::stoi(std::string(text.substr(letter + 1)))};
    if (lower_case(text.substr(letter, 1)) != "h" || fit.grade < finest_grade || fit.grade > coarsest_grade) {
        throw InputError(
            tr("{} is not a diameter with a fit from H5 to H16 or h5 to h16; for another, type the size to cut",
               in_quotes(text)));
    }
    text = trimmed(text.substr(0, letter));
    return fit;
}

}  // namespace turnery
