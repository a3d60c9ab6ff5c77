// Where the tool is at each moment of an undisturbed run, without working out any pulses.
#pragma once

#include "motion/course.hpp"
#include "motion/ramp.hpp"

namespace turnery {

class Timeline {
public:
    explicit Timeline(const Course& course);

    struct Moment {
        Point place;
        Point velocity;  // mm/s
        std::size_t move = 0;
    };

    [[nodiscard]] double seconds() const { return seconds_; }
    [[nodiscard]] Moment at(double time) const;

    /// When a move begins, or the end if there is no such move.
    [[nodiscard]] double start_of(std::size_t move) const;

private:
    struct Entry {
        double time;
        Ramp ramp;
        std::size_t leg;
        double from;
    };
    std::vector<Leg> legs_;
    std::vector<Entry> entries_;
    Point start_;
    double seconds_ = 0;
};

}  // namespace turnery
