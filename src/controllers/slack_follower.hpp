// Works out where the slides are from where a controller says that the screws are.
#pragma once

#include "motion/axis.hpp"
#include "path/path.hpp"

namespace turnery {

class SlackFollower {
public:
    /// Each slide may be anywhere within its slack of its screw.
    SlackFollower(Point slack = {}, Point screws = {});

    /// The screws are about to follow this path, so a reversal between two reports is not missed.
    void expect(Path screw_path);

    /// A report. The screws cannot yet be past move `furthest` of the path.
    void see(Point screws, std::size_t furthest);

    /// The last report was at rest. If the path was `completed`, all its reversals have happened; if not, and the
    /// place lies on the path twice, there is no telling which side of a reversal it stopped on.
    void come_to_rest(bool completed, std::size_t furthest);

    void set_flank(Axis axis, Direction last_move);

    [[nodiscard]] Point slides() const { return {highest_.z, highest_.x}; }
    [[nodiscard]] Point ahead() const { return screws_ - slides(); }
    [[nodiscard]] Point slack() const { return slack_; }
    [[nodiscard]] bool known(Axis axis) const { return highest_[axis] - lowest_[axis] < 1e-3; }
    [[nodiscard]] std::optional<Direction> flank(Axis axis) const;
    [[nodiscard]] std::size_t move() const { return move_; }

private:
    void turn_to(Point screws);
    [[nodiscard]] bool is_on(std::size_t move, Point place) const;

    Point slack_;
    Point screws_;
    PerAxis<double> lowest_;
    PerAxis<double> highest_;
    Path path_;
    std::size_t move_ = 0;
    double along_ = 0;
};

}  // namespace turnery
