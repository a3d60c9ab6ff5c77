// Keeps the board's queues filled from one pulse stream, from rest to rest, and learns which pulses were really sent.
#pragma once

#include <deque>

#include "board/board_link.hpp"
#include "board/run_encoder.hpp"
#include "run/drive.hpp"

namespace turnery {

class StepFeeder {
public:
    /// The board must be at rest, with all commands taken. `began` is the time that pulses are reported from.
    StepFeeder(BoardLink& link, PulseStream& stream, const Machine& machine, double pace, double began);

    /// Reads the board's counts, and tells `watcher` of each pulse that they confirm.
    void confirm(const PulseWatcher& watcher);

    /// Sends what is due and has room.
    void feed();

    [[nodiscard]] bool all_sent() const { return last_sent_; }
    [[nodiscard]] std::size_t move() const { return move_; }

    /// Whether a motor was cut off above its start speed, if no more pulses are sent.
    [[nodiscard]] bool stopped_at_speed() const;

private:
    [[nodiscard]] bool has_room_for(const Chunk& chunk) const;
    void send(const Chunk& chunk, bool start);

    BoardLink& link_;
    const Machine& machine_;
    RunEncoder encoder_;
    double began_;
    std::optional<Chunk> waiting_;  // for room in the queues
    std::int64_t sent_horizon_ = 0;
    std::int64_t played_ = 0;  // ticks
    bool started_ = false;
    bool start_taken_ = false;
    std::uint16_t start_sequence_ = 0;
    bool last_sent_ = false;
    PerAxis<std::uint8_t> runs_sent_;
    PerAxis<std::uint32_t> confirmed_;
    std::deque<Pulse> unconfirmed_;
    PerAxis<std::array<double, 2>> last_times_{{-2, -1}, {-2, -1}};  // of each motor's last two confirmed pulses
    std::deque<std::pair<std::int64_t, std::size_t>> moves_;         // the move at each horizon
    std::size_t move_;
};

}  // namespace turnery
