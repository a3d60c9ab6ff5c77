// Packs pulse times into the runs that the board plays, and says what the board can keep up with.
#pragma once

#include <vector>

#include "firmware/protocol.hpp"
#include "motion/pulse_stream.hpp"

namespace turnery {

inline constexpr double tick_seconds = protocol::tick_us * 1e-6;

protocol::Configure board_settings(const Machine& machine);

/// The machine held to the pulse rate that the board can send, and to the time that it needs to reverse.
Machine within_pulse_rate(Machine machine);

/// A stretch of time, and all that happens in it.
struct Chunk {
    std::vector<protocol::Run> runs;
    std::vector<Pulse> pulses;  // timed from tick 0
    std::int64_t horizon = 0;   // ticks
    bool last = false;          // the tool is at rest after it
    std::size_t move = 0;
};

/// Encodes a stream from where it rests until it next comes to rest.
class RunEncoder {
public:
    /// With a `pace` below 1, everything takes that much longer. The stream must outlive the encoder.
    RunEncoder(PulseStream& stream, const Machine& machine, double pace = 1);

    Chunk next();
    [[nodiscard]] std::int64_t horizon() const { return horizon_; }

private:
    struct Last {
        std::int64_t tick = -1'000'000;
        Direction direction = Direction::plus;
    };

    void encode(Axis axis, Direction direction, const std::vector<double>& ticks, std::vector<protocol::Run>& runs);

    PulseStream& stream_;
    double pace_;
    std::int64_t gap_;       // ticks from one pulse to the next, at the least
    std::int64_t turn_gap_;  // the same across a change of direction
    double origin_;          // the stream's time when it was at rest
    std::int64_t horizon_ = 0;
    PerAxis<Last> last_;
};

/// The fastest pace, up to 1, at which the link and the board's queues keep up with a course at any feed override.
/// Throws UnsafeError if even a tenth is too fast.
double sustainable_pace(const Course& course, double most_feed_share);

}  // namespace turnery
