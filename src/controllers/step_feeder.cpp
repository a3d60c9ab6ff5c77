#include "controllers/step_feeder.hpp"

#include <algorithm>

namespace turnery {
namespace {

// What has been sent cannot be called back, so this and one chunk more is how long a feed hold may take to begin.
// It is also how long the host may be held up before the queue runs dry.
constexpr auto lead_ticks = static_cast<std::int64_t>(0.15 / tick_seconds);

const protocol::MotorStatus& motor_of(const protocol::Status& status, Axis axis) {
    return status.motor[static_cast<int>(axis)];
}

}  // namespace

StepFeeder::StepFeeder(BoardLink& link, PulseStream& stream, const Machine& machine, double pace, double began)
    : link_(link), machine_(machine), encoder_(stream, machine, pace), began_(began), move_(stream.move()) {
    for (const Axis axis : axes) {
        runs_sent_[axis] = motor_of(*link.status(), axis).runs_freed;
        confirmed_[axis] = motor_of(*link.status(), axis).pulses;
    }
}

void StepFeeder::confirm(const PulseWatcher& watcher) {
    const protocol::Status& status = *link_.status();
    start_taken_ = start_taken_ || (started_ && static_cast<std::int16_t>(status.next_sequence - start_sequence_) > 0);
    if (start_taken_) played_ += static_cast<std::uint16_t>(status.tick - played_);
    for (; !moves_.empty() && moves_.front().first <= played_; moves_.pop_front()) move_ = moves_.front().second;

    // A halt may come between two pulses that were planned in the other order, so each motor is counted alone.
    const auto behind = [&](Axis axis) { return confirmed_[axis] != motor_of(status, axis).pulses; };
    for (auto pulse = unconfirmed_.begin(); pulse != unconfirmed_.end() && (behind(Axis::z) || behind(Axis::x));) {
        if (!behind(pulse->axis)) {
            ++pulse;
            continue;
        }
        ++confirmed_[pulse->axis];
        last_times_[pulse->axis] = {last_times_[pulse->axis][1], pulse->time};
        if (watcher) watcher({began_ + std::max(last_times_.z[1], last_times_.x[1]), pulse->axis, pulse->direction});
        pulse = unconfirmed_.erase(pulse);
    }
}

bool StepFeeder::has_room_for(const Chunk& chunk) const {
    return std::all_of(axes.begin(), axes.end(), [&](Axis axis) {
        const auto more = std::count_if(chunk.runs.begin(), chunk.runs.end(), [&](const protocol::Run& run) {
            return (run.flags & protocol::Run::motor_x) == static_cast<int>(axis);
        });
        return static_cast<std::uint8_t>(runs_sent_[axis] - motor_of(*link_.status(), axis).runs_freed) + more <
               protocol::queue_size;
    });
}

void StepFeeder::feed() {
    while (!last_sent_ && encoder_.horizon() < played_ + lead_ticks + (waiting_ ? lead_ticks : 0)) {
        if (!waiting_) waiting_ = encoder_.next();
        if (!has_room_for(*waiting_)) break;
        send(*waiting_, false);
        waiting_.reset();
    }
    if (started_) return;
    started_ = true;
    start_sequence_ = link_.next_sequence();
    send({.horizon = sent_horizon_, .last = last_sent_, .move = moves_.empty() ? move_ : moves_.back().second}, true);
}

void StepFeeder::send(const Chunk& chunk, bool start) {
    std::size_t sent = 0;
    do {
        const std::size_t count = std::min<std::size_t>(chunk.runs.size() - sent, protocol::runs_per_frame);
        const bool whole = sent + count == chunk.runs.size();
        const auto flags = static_cast<std::uint8_t>((start ? protocol::Steps::start : 0) |
                                                     (whole && chunk.last ? protocol::Steps::last : 0));
        std::string body =
            bytes_of(protocol::Steps{static_cast<std::uint16_t>(whole ? chunk.horizon : sent_horizon_), flags});
        for (std::size_t i = 0; i < count; ++i) {
            const protocol::Run& run = chunk.runs[sent++];
            body += bytes_of(run);
            ++runs_sent_[static_cast<Axis>(run.flags & protocol::Run::motor_x)];
        }
        link_.send(protocol::Command::steps, body);
    } while (sent < chunk.runs.size());
    unconfirmed_.insert(unconfirmed_.end(), chunk.pulses.begin(), chunk.pulses.end());
    moves_.emplace_back(chunk.horizon, chunk.move);
    sent_horizon_ = chunk.horizon;
    last_sent_ = chunk.last;
}

bool StepFeeder::stopped_at_speed() const {
    if (last_sent_ && unconfirmed_.empty()) return false;
    return std::any_of(axes.begin(), axes.end(), [&](Axis axis) {
        const auto [before, last] = last_times_[axis];
        const double interval = std::max(last - before, static_cast<double>(played_) * tick_seconds - last);
        return machine_.slides[axis].step() / interval > machine_.slides[axis].start_speed * 1.01 && before >= 0;
    });
}

}  // namespace turnery
