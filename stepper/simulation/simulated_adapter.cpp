#include "simulation/simulated_adapter.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace turnery {

std::string SimulatedAdapter::send(double now, Point place) {
    if (now >= due_) {
        due_ = std::max(due_, now - period / 2) + period;
        const auto count = [&](Axis axis) { return std::lround(along(axis, place) * scales_.counts_per_mm(axis)); };
        on_the_way_.emplace_back(now + delay, fmt::format("X{};Z{};", count(Axis::x), count(Axis::z)));
    }
    std::string bytes;
    for (; !on_the_way_.empty() && on_the_way_.front().first <= now; on_the_way_.pop_front())
        bytes += on_the_way_.front().second;
    return bytes;
}

}  // namespace turnery
