#include "controllers/grbl_hold.hpp"

#include <utility>

namespace turnery {
namespace {

constexpr int reports_on_their_way = 3;  // at most, which still tell of a hold that has been ended

}  // namespace

void GrblHold::end() {
    if (wanted_) stale_reports_ = reports_on_their_way;
    wanted_ = seen_at_rest_ = false;
}

bool GrblHold::see(const GrblState& state) {
    if (state.holds()) {
        if (stale_reports_ > 0) {
            --stale_reports_;
        } else {
            hold_presses_ += wanted_ ? 0 : 1;
            seen_at_rest_ = seen_at_rest_ || state.held_at_rest();
        }
        return false;
    }
    stale_reports_ = 0;
    const bool started = std::exchange(seen_at_rest_, false) && wanted_ && !state.locked();
    start_presses_ += started ? 1 : 0;
    return wanted_ && !started && state.name == "Run";
}

}  // namespace turnery
