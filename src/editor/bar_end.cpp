#include "editor/bar_end.hpp"

namespace turnery {
namespace {

constexpr double unnoticed = 0.05;  // mm, such as a slip of paper under the tip

// A second set-up is zeroed by the piece's length, and a program may have its Z0 anywhere.
bool starts_from_the_end(const Job& job) { return !job.part().program && !job.setup().carried; }

}  // namespace

void BarEnd::touched(double z) { z_ = z >= 0 ? std::optional(z) : std::nullopt; }

void BarEnd::finished(const Job& job) {
    const Setup& setup = job.setup();
    if (!starts_from_the_end(job) || setup.part_off || setup.gripped) {
        z_.reset();
    } else if (setup.stock_face > 0 && setup.find(Operation::Kind::finish_outside) != nullptr) {
        z_ = 0;
    }
}

std::optional<double> BarEnd::at_odds_with(const Job& job, bool exactly) const {
    if (!z_ || !starts_from_the_end(job)) return std::nullopt;
    const double more = *z_ - job.setup().stock_face;
    return (exactly ? std::abs(more) : more) > unnoticed ? z_ : std::nullopt;
}

}  // namespace turnery
