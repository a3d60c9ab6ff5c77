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

    // By the middle of its move, the slide is at speed, and behind by what starting has cost it.
    const Curve& curve = path.moves.front().curve;
    const double half = std::abs(curve.end.z - curve.start.z) / 2;
    const Timeline timeline(pass.course);
    double early = 0;
    double late = timeline.start_of(1);
    while (late - early > 1e-7) {
        const double middle = (early + late) / 2;
        (std::abs(timeline.at(middle).place.z + start.remainder.z - curve.start.z) < half ? early : late) = middle;
    }
    const double behind = early / pass.turn_seconds - half / path.moves.front().feed.value().rate;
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
