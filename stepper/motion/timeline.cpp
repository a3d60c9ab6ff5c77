#include "motion/timeline.hpp"

#include <algorithm>

#include "motion/speed_limits.hpp"

namespace turnery {

Timeline::Timeline(const Course& course) : legs_(course.legs), start_(course.machine.place_of(course.start.position)) {
    const std::vector<double> exits = exit_speeds(course, {});
    double speed = 0;
    for (std::size_t i = 0; i < course.blocks.size(); ++i) {
        const Block& block = course.blocks[i];
        double from = block.from;
        for (const Ramp& ramp :
             ramps_over(block.length, speed, wanted_speed(course, block, {}), exits[i], block.acceleration)) {
            if (ramp.length > 0) entries_.push_back({seconds_, ramp, block.leg, from});
            seconds_ += ramp.seconds();
            from += ramp.length;
            speed = ramp.last_speed;
        }
    }
}

Timeline::Moment Timeline::at(double time) const {
    if (entries_.empty()) return {start_};
    const Entry& entry = *std::prev(std::partition_point(entries_.begin() + 1, entries_.end(),
                                                         [&](const Entry& each) { return each.time <= time; }));
    const Ramp& ramp = entry.ramp;
    const double gone = ramp.length_in(time - entry.time);
    const Leg& leg = legs_[entry.leg];
    const double along = std::min(entry.from + gone, leg.length);
    return {leg.curve.at(along), leg.curve.heading(along) * ramp.speed_at(gone), leg.move};
}

double Timeline::start_of(std::size_t move) const {
    const auto entry = std::partition_point(entries_.begin(), entries_.end(),
                                            [&](const Entry& each) { return legs_[each.leg].move < move; });
    return entry == entries_.end() ? seconds_ : entry->time;
}

}  // namespace turnery
