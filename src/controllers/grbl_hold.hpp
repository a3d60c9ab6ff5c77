// Keeps Turnery's feed hold and a Grbl controller's in step. The controller's own buttons and door act without the
// host, which sees them only in reports that may be out of date.
#pragma once

#include "controllers/grbl_reply.hpp"

namespace turnery {

class GrblHold {
public:
    /// Whether Turnery wants the slides held.
    [[nodiscard]] bool wanted() const { return wanted_; }
    void begin() { wanted_ = true; }
    void end();

    /// Takes a report in a cut. True if the controller runs against Turnery's hold, and must be told again.
    [[nodiscard]] bool see(const GrblState& state);

    /// It cannot go on yet, which run control learns as from the controller's hold button.
    void refuse_to_end() { ++hold_presses_; }

    [[nodiscard]] int hold_presses() const { return hold_presses_; }
    [[nodiscard]] int start_presses() const { return start_presses_; }

private:
    bool wanted_ = false;
    bool seen_at_rest_ = false;  // in this hold, so that only the controller's own button can have ended it
    int stale_reports_ = 0;
    int hold_presses_ = 0;
    int start_presses_ = 0;
};

}  // namespace turnery
