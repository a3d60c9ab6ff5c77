#include "profiles/part.hpp"

namespace turnery {

Feed Cutting::feed(Phase phase) const {
    const bool rough = phase == Phase::rough;
    if (const auto& per_rev = rough ? rough_feed_per_rev : finish_feed_per_rev) {
        return {*per_rev, Feed::Per::revolution};
    }
    return {rough ? rough_feed : finish_feed, Feed::Per::minute};
}

Spindle Cutting::spindle() const { return {surface_speed ? max_rpm : rpm, surface_speed}; }

}  // namespace turnery
