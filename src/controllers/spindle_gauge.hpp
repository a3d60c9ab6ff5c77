// The spindle's speed, from the turns that the board has timed.
#pragma once

#include <deque>

#include "firmware/protocol.hpp"
#include "run/drive.hpp"

namespace turnery {

class SpindleGauge {
public:
    void take(const protocol::More& more);
    [[nodiscard]] SpindleReading reading() const;

private:
    std::uint8_t turns_ = 0;
    std::deque<double> rpms_;  // of the last few turns
};

}  // namespace turnery
