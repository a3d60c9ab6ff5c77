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
// Pulses a second, on both motors at once. The board's interrupt waits out a short pulse, so a longer one costs time.
constexpr double most_pulse_rate = 50'500;
constexpr double rate_lost_per_us = 9'000;  // over 2 µs
constexpr double fraction = 65536;

// What the link is trusted with: a motor's queue never holds less than this time, nor is it sent more than this.
constexpr double least_queued_seconds = 0.07;
constexpr std::size_t runs_per_tenth_second = 110;

std::int64_t turn_ticks(const protocol::Configure& settings) {
    return std::max<std::int64_t>(2 * settings.pulse_ticks + settings.setup_ticks + 2, protocol::least_turn_ticks);
}

struct Packing {
    Run run{};
    std::int64_t last_tick = 0;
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
    std::int64_t interval = std::llround((mean - change * (last - 1) / 2) * fraction);
    const std::int64_t step = std::llround(change * fraction);
    Packing result{{static_cast<std::uint16_t>(first), static_cast<std::uint8_t>(ticks.size()), 0,
                    static_cast<std::uint32_t>(interval), static_cast<std::int32_t>(step)},
                   first};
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

bool keeps_up(const Course& course, double pace, double feed_share) {
    PulseStream stream(course);
    stream.set_feed_share(feed_share);
    RunEncoder encoder(stream, course.machine, pace);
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
            if (crowded(queued[axis], chunk.horizon, least_queued_seconds, protocol::queue_size - 1) ||
                crowded(sent, chunk.horizon, 0.1, runs_per_tenth_second)) {
                return false;
            }
        }
    }
    return true;
}

}  // namespace

protocol::Configure board_settings(const Machine& machine) {
    const Signals& signals = machine.signals;
    const auto byte = [](auto value) { return static_cast<std::uint8_t>(value); };
    constexpr double edge_jitter_us = 0.5;
    const bool is_short = signals.pulse_width_us <= protocol::short_pulse_us;
    return {byte(signals.form == Signals::Form::four_line),
            byte(signals.invert_step),
            byte(signals.invert_enable),
            {byte(machine.slides.z.invert_direction), byte(machine.slides.x.invert_direction)},
            byte(machine.switches.limits == Switches::Contact::normally_closed),
            byte(machine.switches.emergency_stop == Switches::Contact::normally_closed),
            byte(is_short ? std::ceil(signals.pulse_width_us * protocol::cycles_per_us) : 0),
            byte(is_short ? 0 : std::ceil((signals.pulse_width_us + edge_jitter_us) / protocol::tick_us)),
            byte(std::ceil(signals.direction_setup_us / protocol::tick_us) + 1),
            {static_cast<std::uint16_t>(machine.slides.z.backlash_steps),
             static_cast<std::uint16_t>(machine.slides.x.backlash_steps)},
            0};
}

Machine within_pulse_rate(Machine machine) {
    const int ticks = board_settings(machine).pulse_ticks;
    const double rate = ticks == 0
                            ? most_pulse_rate - rate_lost_per_us * std::max(machine.signals.pulse_width_us - 2, 0.0)
                            : 1 / ((2 * ticks + 1) * tick_seconds);
    for (const Axis axis : axes) {
        Slide& slide = machine.slides[axis];
        slide.max_speed = std::min(slide.max_speed, rate * slide.step());
        // A reversal takes at least the time of half a step to rest and half a step back.
        const double turn = static_cast<double>(turn_ticks(board_settings(machine)) + 2) * tick_seconds;
        slide.max_acceleration = std::min(slide.max_acceleration, 4 * slide.step() / (speeding_share * turn * turn));
    }
    return machine;
}

RunEncoder::RunEncoder(PulseStream& stream, const Machine& machine, double pace)
    : stream_(stream), pace_(pace), origin_(stream.time()) {
    const protocol::Configure settings = board_settings(machine);
    gap_ = std::max(2 * settings.pulse_ticks, 1);
    turn_gap_ = turn_ticks(settings);
}

Chunk RunEncoder::next() {
    const auto lead_in = static_cast<double>(turn_gap_ + 1);  // ticks in which to set the first direction
    const std::int64_t end = horizon_ + chunk_ticks;
    // Rounding may bring a pulse a tick forward, so those just past the horizon belong to this chunk.
    const double until = origin_ + (static_cast<double>(end + 1) - lead_in) * tick_seconds * pace_;
    Chunk chunk;
    PerAxis<std::vector<double>> ticks;
    PerAxis<Direction> directions;
    while (const std::optional<Pulse> pulse = stream_.next(until)) {
        const Axis axis = pulse->axis;
        if (pulse->direction != directions[axis])
            encode(axis, directions[axis], std::exchange(ticks[axis], {}), chunk.runs);
        directions[axis] = pulse->direction;
        ticks[axis].push_back(lead_in + (pulse->time - origin_) / pace_ / tick_seconds);
        chunk.pulses.push_back({ticks[axis].back() * tick_seconds, axis, pulse->direction});
    }
    for (const Axis axis : axes) encode(axis, directions[axis], ticks[axis], chunk.runs);
    chunk.last = stream_.at_rest();
    const auto rest = static_cast<std::int64_t>(lead_in + (stream_.time() - origin_) / pace_ / tick_seconds);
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
        std::size_t too_many = std::min<std::size_t>(rest.size(), 255) + 1;
        for (std::size_t count = too_many - 1; count > best.run.count; count = (best.run.count + too_many) / 2) {
            if (const std::optional<Packing> longer = run_through(rest.first(count), first, gap_)) {
                best = *longer;
            } else {
                too_many = count;
            }
        }
        best.run.flags = static_cast<std::uint8_t>((axis == Axis::x ? Run::motor_x : 0) |
                                                   (direction == Direction::plus ? Run::plus : 0));
        runs.push_back(best.run);
        last = {best.last_tick, direction};
        rest = rest.subspan(best.run.count);
    }
}

double sustainable_pace(const Course& course, double most_feed_share) {
    for (const double pace : {1.0, 0.8, 0.6, 0.45, 0.3, 0.2, 0.1}) {
        if (keeps_up(course, pace, most_feed_share) && keeps_up(course, pace, 1)) return pace;
    }
    throw UnsafeError(tr(
        "the job changes speed more often than the link to the board can carry; lower the feeds or the acceleration"));
}

}  // namespace turnery
