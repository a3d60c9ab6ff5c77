// Hands out a course's pulses one at a time, each with its time. It holds none but the next.
#pragma once

#include <optional>

#include "motion/course.hpp"
#include "motion/ramp.hpp"

namespace turnery {

class PulseStream {
public:
    /// The course must outlive the stream.
    explicit PulseStream(const Course& course);

    /// Nothing if no pulse comes before `until`, to which time the stream then moves on; or if the tool is at rest.
    std::optional<Pulse> next(double until = std::numeric_limits<double>::infinity());

    /// At the end, or after a feed hold.
    [[nodiscard]] bool at_rest() const { return finished() || resting_; }

    /// From now on, slows to rest on the path.
    void hold();

    /// Goes on after a hold. If the tool has come to rest, it waits there until `time`.
    void resume(double time);

    /// From now on.
    void set_overrides(const Overrides& overrides);

    [[nodiscard]] bool finished() const { return block_ >= course_.blocks.size(); }

    /// These are as of the last call to `next`.
    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] double speed() const { return ramps_[ramp_].speed_at(into_ramp_); }
    [[nodiscard]] Point ideal_place() const;
    [[nodiscard]] std::size_t move() const;

private:
    // The places of one motor's pulses, in order.
    class Motor {
    public:
        Motor(const Course& course, Axis axis);
        void advance();

        Station station = 0;  // of the next pulse; infinite after the last
        Direction direction = Direction::plus;

    private:
        const Course& course_;
        Axis axis_;
        double step_size_;
        Steps position_;
        std::size_t leg_ = 0;
        std::size_t take_up_ = 0;
        Steps taken_up_ = 0;
    };

    [[nodiscard]] const Block& block() const { return course_.blocks[std::min(block_, course_.blocks.size() - 1)]; }
    void plan_ramps(double speed);
    void replan();
    bool leave_ramp();

    const Course& course_;
    PerAxis<Motor> motors_;
    std::vector<double> exits_;
    Overrides overrides_;
    bool holding_ = false;
    bool resting_ = false;

    std::size_t block_ = 0;
    Station block_start_ = 0;
    std::array<Ramp, 3> ramps_;
    std::size_t ramp_ = 0;
    double ramp_start_ = 0;  // along the block
    double ramp_time_ = 0;
    double into_ramp_ = 0;
    double time_ = 0;
};

}  // namespace turnery
