#include "brake.hpp"

#include "tape.hpp"

namespace turnery {
namespace brake {
namespace {

using protocol::full_rate;

constexpr uint16_t least_rate = 257;  // at which a tick is as long as the timer can count
constexpr uint16_t least_distance = 128;
constexpr int16_t coasting = 100;  // ticks to spare, within which it neither slows nor speeds up
constexpr uint8_t ticks_per_ms = 64;

uint16_t now;
uint16_t distance;
uint16_t change;

uint16_t times(uint16_t value, uint16_t share) { return static_cast<uint32_t>(value) * share >> 16; }

}  // namespace

void release() { now = full_rate; }

void set_distance(uint16_t ticks) {
    if (ticks < least_distance) ticks = least_distance;
    if (ticks != distance) change = (static_cast<uint32_t>(ticks_per_ms) << 16) / ticks;
    distance = ticks;
}

uint16_t most_change() { return change; }

// At a rate r, the motion's own acceleration, of up to 0.8 of a motor's, falls to r² of that, and braking may have the
// rest. Stopping so takes no more than r² of the whole distance.
void work(int16_t ticks_in_hand, bool held) {
    const int16_t usable = ticks_in_hand - protocol::brake_margin_ticks;
    if (now == full_rate && !held && usable > static_cast<int16_t>(distance)) return;
    constexpr uint16_t four_fifths = 0xCCCC;
    const uint16_t squared = times(now, now);
    const int16_t spare = usable - times(distance, squared);
    const uint16_t step = times(change, full_rate - times(squared, four_fifths));
    if (held || spare < 0) {
        now = now > least_rate + step ? now - step : 0;
    } else if (spare > coasting) {
        now = now > full_rate - step ? full_rate : now + step > least_rate ? now + step : least_rate;
    }
    if (now == 0) return tape::pause();
    tape::set_period((1UL << 24) / now);
    tape::go_on();
}

uint16_t rate() { return now; }

}  // namespace brake
}  // namespace turnery
