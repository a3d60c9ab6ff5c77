// Packs pulse times into the runs that the board plays, and says what the board can keep up with.
#pragma once

#include <vector>

#include "board/board_settings.hpp"
#include "motion/pulse_stream.hpp"

namespace turnery {

/// A stretch of time, and all that happens in it.
struct Chunk {
    std::vector<protocol::Run> runs;
    std::vector<Pulse> pulses;  // timed from tick 0
    std::int64_t horizon = 0;   // ticks
    bool last = false;          // the tool is at rest after it
    std::size_t move = 0;
    double braking = 0;  // seconds: the most that a motor's speed in it is of its acceleration
};

/// Encodes a stream from where it rests until it next comes to rest.
class RunEncoder {
public:
    /// With a `pace` below 1, everything takes that much longer. A `delay` (seconds) puts the stream's start there.
    /// The stream and the machine must outlive the encoder.
    RunEncoder(PulseStream& stream, const Machine& machine, Firmware firmware, double pace = 1,
               std::optional<double> delay = std::nullopt);

    Chunk next();
    [[nodiscard]] std::int64_t horizon() const { return horizon_; }

private:
    struct Last {
        std::int64_t tick = -1'000'000;
        Direction direction = Direction::plus;
        double time = -1;  // as planned
    };

    void encode(Axis axis, Direction direction, const std::vector<double>& ticks, std::vector<protocol::Run>& runs);

    PulseStream& stream_;
    const Machine& machine_;
    std::size_t longest_run_;
    double pace_;
    double lead_in_;         // ticks before the stream starts, in which the first direction is set
    std::int64_t gap_;       // ticks from one pulse to the next, at the least
    std::int64_t turn_gap_;  // the same across a change of direction
    double origin_;          // the stream's time when it was at rest
    std::int64_t horizon_ = 0;
    PerAxis<Last> last_;
};

/// The fastest pace, up to 1, at which the link and the board's queues keep up with a course at any feed override.
/// Throws UnsafeError if even a tenth is too fast.
double sustainable_pace(const Course& course, double most_feed_share, Firmware firmware);

}  // namespace turnery
