#include "run/time_left.hpp"

#include "motion/timeline.hpp"

namespace turnery {

TimeLeft::TimeLeft(const Path& path, const Machine& machine) : from_(path.moves.size() + 1) {
    const Timeline timeline(nominal_course(path, machine));
    for (std::size_t i = path.moves.size(); i-- > 0;) {
        const Move& move = path.moves[i];
        Rest& rest = from_[i] = from_[i + 1];
        double& kind = move.cuts_thread() ? rest.threads : move.feed ? rest.feeds : rest.rapids;
        kind += timeline.start_of(i + 1) - timeline.start_of(i);
    }
}

double TimeLeft::seconds(std::size_t move, double along, double feed_share) const {
    return std::lerp(from_.at(move).at(feed_share), from_.at(move + 1).at(feed_share), along);
}

double TimeLeft::progress(std::size_t move, double along) const {
    return 1 - seconds(move, along, 1) / std::max(from_.front().at(1), 1e-9);
}

}  // namespace turnery
