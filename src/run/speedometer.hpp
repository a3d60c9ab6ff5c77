// How fast the tip has been going over the last second, from where the drive has said that it is.
#pragma once

#include <deque>

#include "geometry/curve.hpp"

namespace turnery {

class Speedometer {
public:
    /// `now` is in seconds and never goes back.
    void note(double now, Point tip);
    void reset() { marks_.clear(); }

    /// 0 until the tip has been seen in two new places.
    [[nodiscard]] double mm_per_second() const;

private:
    struct Mark {
        double time;
        Point tip;
        double travelled;
    };
    std::deque<Mark> marks_;  // the first is only where the tip started from
    Point seen_;
    double now_ = 0;
};

}  // namespace turnery
