#include "board/run_encoder.hpp"

#include <algorithm>
#include <deque>
#include <span>
#include <utility>

#include "text/message.hpp"

namespace turnery {
namespace {

using protocol::Run;

constexpr std::int64_t chunk_ticks = 1250;  // 20 ms
constexpr double tolerance = 0.8;           // ticks between a pulse's planned time and the tick that it gets
constexpr double fraction = 65536;
constexpr std::size_t short_run = 255;  // pulses; the most that the basic firmware takes

// What the link is trusted with: a motor's queue never holds less than this time, nor is it sent more than this.
constexpr double least_queued_seconds = 0.07;
constexpr double refill_seconds = 0.045;  // beyond what the board needs to brake in
constexpr std::size_t runs_per_tenth_second = 110;

struct Packing {
    Run run{};
    std::int64_t last_tick = 0;
    std::size_t count = 0;
};

// The run through the first, middle and last of the times, if the board's arithmetic then gets them all right.
std::optional<Packing> run_through(std::span<const double> ticks, std::int64_t first, std::int64_t gap) {
    const auto since_first = [&](std::size_t i) { return ticks[i] - static_cast<double>(first); };
    const auto last = static_cast<double>(ticks.size() - 1);
    const std::size_t middle = ticks.size() / 2;
    const double mean = last > 0 ? since_first(ticks.size() - 1) / last : 0;
    const double change =
        last > 1 ? 2 * (mean - since_first(middle) / static_cast<double>(middle)) / (last - static_cast<double>(middle))
                 : 0;
    const std::int64_t step = std::llround(change * fraction);
    std::int64_t interval = std::llround(mean * fraction - static_cast<double>(step) * (last - 1) / 2);
    const std::size_t more = (ticks.size() - 1) / short_run;
    Packing result{{static_cast<std::uint16_t>(first), static_cast<std::uint8_t>(ticks.size() - more * short_run),
                    static_cast<std::uint8_t>(more * Run::more), static_cast<std::uint32_t>(interval),
                    static_cast<std::int32_t>(step)},
                   first,
                   ticks.size()};
    std::int64_t time = first * 65536 + 0x8000;
    for (const double planned : ticks.subspan(1)) {
        time += interval;
        interval += step;
        const std::int64_t tick = time >> 16;
        if (tick < result.last_tick + gap || std::abs(static_cast<double>(tick) - planned) > tolerance)
            return std::nullopt;
        result.last_tick = tick;
    }
    return result;
}

bool keeps_up(const Course& course, double pace, double feed_share, Firmware firmware) {
    const bool brakes = firmware == Firmware::extended;
    PulseStream stream(course);
    stream.set_overrides({feed_share});
    RunEncoder encoder(stream, course.machine, firmware, pace);
    PerAxis<std::deque<std::int64_t>> queued;
    std::deque<std::int64_t> sent;
    const auto crowded = [](std::deque<std::int64_t>& recent, std::int64_t tick, double seconds, std::size_t most) {
        recent.push_back(tick);
        while (static_cast<double>(tick - recent.front()) * tick_seconds >= seconds) recent.pop_front();
        return recent.size() > most;
    };
    for (Chunk chunk; !chunk.last;) {
        chunk = encoder.next();
        for (const Run& run : chunk.runs) {
            const Axis axis = (run.flags & Run::motor_x) != 0 ? Axis::x : Axis::z;
            if (crowded(queued[axis], chunk.horizon,
                        std::max(least_queued_seconds, brakes ? chunk.braking + refill_seconds : 0),
                        protocol::queue_size - 1) ||
                crowded(sent, chunk.horizon, 0.1, runs_per_tenth_second)) {
                return false;
            }
        }
    }
    return true;
}

}  // namespace

RunEncoder::RunEncoder(PulseStream& stream, const Machine& machine, Firmware firmware, double pace,
                       std::optional<double> delay)
    : stream_(stream),
      machine_(machine),
      longest_run_(firmware == Firmware::basic ? short_run : 4 * short_run),
      pace_(pace),
      origin_(stream.time()) {
    const protocol::Configure settings = board_settings(machine);
    gap_ = std::max(2 * settings.pulse_ticks, 1);
    turn_gap_ = turn_ticks(settings);
    lead_in_ = delay ? *delay / pace / tick_seconds : static_cast<double>(turn_gap_ + 1);
}

Chunk RunEncoder::next() {
    const std::int64_t end = horizon_ + chunk_ticks;
    // Rounding may bring a pulse a tick forward, so those just past the horizon belong to this chunk.
    const double until = origin_ + (static_cast<double>(end + 1) - lead_in_) * tick_seconds * pace_;
    Chunk chunk;
    PerAxis<std::vector<double>> ticks;
    PerAxis<Direction> directions;
    while (const std::optional<Pulse> pulse = stream_.next(until)) {
        const Axis axis = pulse->axis;
        if (pulse->direction != directions[axis])
            encode(axis, directions[axis], std::exchange(ticks[axis], {}), chunk.runs);
        directions[axis] = pulse->direction;
        ticks[axis].push_back(lead_in_ + (pulse->time - origin_) / pace_ / tick_seconds);
        const double time = ticks[axis].back() * tick_seconds;
        chunk.pulses.push_back({time, axis, pulse->direction});
        const Slide& slide = machine_.slides[axis];
        const double speed = slide.step() / (time - std::exchange(last_[axis].time, time));
        chunk.braking = std::max(chunk.braking, std::min(speed, slide.max_speed) / slide.max_acceleration);
    }
    for (const Axis axis : axes) encode(axis, directions[axis], ticks[axis], chunk.runs);
    chunk.last = stream_.at_rest();
    const auto rest = static_cast<std::int64_t>(lead_in_ + (stream_.time() - origin_) / pace_ / tick_seconds);
    horizon_ = chunk.last ? std::max({rest, last_.z.tick, last_.x.tick, horizon_}) + gap_ + 1 : end;
    chunk.horizon = horizon_;
    chunk.move = stream_.move();
    return chunk;
}

void RunEncoder::encode(Axis axis, Direction direction, const std::vector<double>& ticks, std::vector<Run>& runs) {
    Last& last = last_[axis];
    for (std::span<const double> rest(ticks); !rest.empty();) {
        const std::int64_t first =
            std::max<std::int64_t>(std::llround(rest[0]), last.tick + (direction == last.direction ? gap_ : turn_gap_));
        Packing best = run_through(rest.first(1), first, gap_).value();
        std::size_t too_many = std::min(rest.size(), longest_run_) + 1;
        for (std::size_t count = too_many - 1; count > best.count; count = (best.count + too_many) / 2) {
            if (const std::optional<Packing> longer = run_through(rest.first(count), first, gap_)) {
                best = *longer;
            } else {
                too_many = count;
            }
        }
        best.run.flags |= static_cast<std::uint8_t>((axis == Axis::x ? Run::motor_x : 0) |
                                                    (direction == Direction::plus ? Run::plus : 0));
        runs.push_back(best.run);
        last = {best.last_tick, direction, last.time};
        rest = rest.subspan(best.count);
    }
}

double sustainable_pace(const Course& course, double most_feed_share, Firmware firmware) {
    for (const double pace : {1.0, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1}) {
        if (keeps_up(course, pace, most_feed_share, firmware) && keeps_up(course, pace, 1, firmware)) return pace;
    }
    throw UnsafeError(tr(
        "the job changes speed more often than the link to the board can carry; lower the feeds or the acceleration"));
}

}  // namespace turnery
