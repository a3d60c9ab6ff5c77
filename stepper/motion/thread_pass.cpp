#include "motion/thread_pass.hpp"

#include <algorithm>

#include "motion/timeline.hpp"

namespace turnery {

// Played faster, the plan's own acceleration grows by the square of the leeway; a third of the motor's is left over.
Machine with_room_to_follow(Machine machine) {
    for (const Axis axis : axes) {
        Slide& slide = machine.slides[axis];
        slide.max_speed = machine.top_speed(axis) / spindle_leeway;
        slide.start_speed /= spindle_leeway;
        slide.max_acceleration /= 1.5;
    }
    return machine;
}

double most_rpm_for(const Move& move, const Machine& machine) {
    const Point run = move.curve.end - move.curve.start;
    const double room = std::min(std::abs(run.z) / 2, move.run_up > 0 ? move.run_up : std::abs(run.z));
    double speed = std::numeric_limits<double>::infinity();  // of Z
    for (const Axis axis : axes) {
        const double share = std::abs(along(axis, run) / run.z);
        const double acceleration = speeding_share * machine.slides[axis].max_acceleration;
        if (share > 0)
            speed = std::min({speed, machine.top_speed(axis) / share, std::sqrt(2 * room * acceleration / share)});
    }
    return 60 * speed / move.feed.value().rate;
}

ThreadPass thread_pass(Path path, const Machine& machine, const SlideState& start, double rpm) {
    constexpr double least_delay = 0.25;  // turns, in which a board falls into step before anything moves
    for (Move& move : path.moves) move.spindle = {rpm};
    ThreadPass pass{course_of(path, machine, start), 60 / rpm};

    // Once the slide is at speed, it is behind the spindle by what starting has cost it.
    const Timeline timeline(pass.course);
    const auto in_step = [&](const Timeline::Moment& moment) {
        const Move& move = path.moves[moment.move];
        return !move.cuts_thread() || std::abs(moment.velocity.z) * pass.turn_seconds >= move.feed->rate * (1 - 1e-9);
    };
    double time = 0;
    while (time < timeline.seconds() && !in_step(timeline.at(time))) time += 0.001;
    const Timeline::Moment moment = timeline.at(time);
    double behind = time / pass.turn_seconds;
    for (std::size_t i = 0; i <= moment.move && path.moves[i].cuts_thread(); ++i) {
        const Move& move = path.moves[i];
        const double reached = i < moment.move ? move.curve.end.z : moment.place.z + start.remainder.z;
        behind -= std::abs(reached - move.curve.start.z) / move.feed->rate;
    }
    pass.delay = (std::ceil(behind + least_delay) - behind) * pass.turn_seconds;
    return pass;
}

double pull_out_of(const Path& path, std::size_t first) {
    const auto after = std::find_if(path.moves.begin() + static_cast<std::ptrdiff_t>(first), path.moves.end(),
                                    [](const Move& move) { return !move.cuts_thread(); });
    return after == path.moves.end() || after->feed ? 0 : after->curve.end.x - after->curve.start.x;
}

double groove_error(const Move& move, Point tip, double turns) {
    const double pitch = move.feed.value().rate;
    return std::remainder(std::abs(tip.z - move.curve.start.z) - turns * pitch, pitch);
}

}  // namespace turnery
