#include "motion/screw_map.hpp"

#include <algorithm>
#include <cmath>
#include <utility>

#include "text/message.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

constexpr std::size_t most_marks = 2000;
constexpr double furthest = 1e4;  // mm: the longest travel
constexpr double worst = 5;       // mm of error

}  // namespace

ScrewMap::ScrewMap(std::vector<Mark> marks) : marks_(std::move(marks)) {
    if (marks_.empty()) return;
    if (marks_.size() < 2 || marks_.size() > most_marks)
        throw InputError(tr("give 2 to {} marks, or [] for no map", most_marks));
    const bool rising = marks_[1].place > marks_[0].place;
    for (std::size_t i = 0; i < marks_.size(); ++i) {
        const Mark& mark = marks_[i];
        if (!(std::abs(mark.place) <= furthest && std::abs(mark.error) <= worst)) {
            throw InputError(tr("mark {} is out of range; give a place within {} mm, and then an error within {} mm",
                                i + 1, furthest, worst));
        }
        if (i == 0) continue;
        const double apart = (rising ? 1 : -1) * (mark.place - marks_[i - 1].place);
        const double change = std::abs(mark.error - marks_[i - 1].error);
        if (apart <= 0)
            throw InputError(tr("mark {} is out of order; list each place once, from one end to the other", i + 1));
        if (change > steepest * apart * (1 + 1e-9)) {
            throw InputError(
                tr("at mark {} the error changes by {} mm in {} mm, which is over 1 %; give errors in mm, and correct "
                   "lead_mm first",
                   i + 1, decimal(change, 4), decimal(apart, 4)));
        }
    }
    if (!rising) std::reverse(marks_.begin(), marks_.end());
}

double ScrewMap::error_at(double place) const {
    if (marks_.empty()) return 0;
    const auto next = std::partition_point(marks_.begin() + 1, marks_.end() - 1,
                                           [&](const Mark& mark) { return mark.place < place; });
    const Mark& last = *std::prev(next);
    return std::lerp(last.error, next->error, std::clamp((place - last.place) / (next->place - last.place), 0.0, 1.0));
}

}  // namespace turnery
