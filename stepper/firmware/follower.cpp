#include "follower.hpp"

#include <math.h>

#include "brake.hpp"
#include "clock.hpp"
#include "player.hpp"
#include "sensor.hpp"
#include "tape.hpp"

// Angles are in marks, which are the spaces between the sensor's pulses, and times are in the clock's counts.
namespace turnery {
namespace follower {
namespace {

constexpr float cycles_per_count = clock::us_per_count * protocol::cycles_per_us;
constexpr float fastest = cycles_per_count / (protocol::tick_us * protocol::cycles_per_us);  // ticks a count
constexpr float slowest = 0.7F * cycles_per_count / protocol::follow_tick_cycles;
constexpr float catch_up_time = 16000.0F / clock::us_per_count;
constexpr float most_catching_up = 0.04F;  // of the speed

float ticks_per_mark;
sensor::Edge mark;  // the last that has been taken in
float angle;        // at that time, from the index on which the tape started
float ahead;        // of the mark: the estimate is smoother than the marks, which may not be evenly spaced
float speed;
uint8_t marks_seen;  // up to a turn's
uint16_t indexes;
int16_t uncounted;  // the marks since the first index, less a turn's for each index since
bool started;
float rate;  // ticks a count
uint16_t tick;
uint32_t ticks_played;
uint16_t worst;

float size_of(float value) { return value < 0 ? -value : value; }
float within(float value, float most) { return value > most ? most : value < -most ? -most : value; }
float since_mark(uint32_t time) { return static_cast<float>(static_cast<int32_t>(time - mark.time)); }

// A filter for angle and speed that forgets in a twelfth of a turn, and sooner while it has seen little.
bool take_marks() {
    const sensor::Edge& latest = sensor::mark();
    const uint8_t more = latest.count - mark.count;
    const uint8_t per_turn = sensor::marks_per_turn();
    if (more == 0) return since_mark(clock::now()) * speed < (per_turn == 1 ? 1.25F : 1.6F);
    const float time = since_mark(latest.time);
    const float surprise = more - ahead - speed * time;
    const uint16_t memory = 12 * marks_seen < per_turn ? 12 * marks_seen : per_turn;
    const float gain = 12U * more >= memory ? 1 : 12.0F * more / static_cast<float>(memory);
    ahead = -surprise * (1 - gain) * (1 - gain);
    speed += gain * gain * surprise / time;
    angle += more;
    uncounted += more;
    if (marks_seen < per_turn) marks_seen += more;
    mark = latest;
    return size_of(surprise) < (per_turn == 1 ? 0.25F : 0.45F);
}

// A pulse that falls on the index may be counted on either side of it, so the count may be out by one, but no more.
bool take_index() {
    const sensor::Edge& index = sensor::index();
    const uint8_t per_turn = sensor::marks_per_turn();
    if (index.count == indexes) return uncounted <= per_turn + 2 || (!started && uncounted < 2 * per_turn);
    indexes = index.count;
    const float after_index = -since_mark(index.time) * speed;
    if (started) {
        uncounted -= per_turn;
        return size_of(uncounted - after_index) < 1.5F;
    }
    uncounted = static_cast<int16_t>(after_index + 1);
    if (2 * marks_seen < per_turn) return true;
    angle = after_index - ahead;
    rate = speed * ticks_per_mark;
    started = true;
    return true;
}

bool steer() {
    const uint16_t now = player::tick();
    ticks_played += static_cast<uint16_t>(now - tick);
    tick = now;
    const float lag =
        (angle + ahead + since_mark(clock::now()) * speed) * ticks_per_mark - static_cast<float>(ticks_played);
    const float wanted = speed * ticks_per_mark;
    const float turn = ticks_per_mark * sensor::marks_per_turn();
    if (wanted > fastest || wanted < slowest || 8 * size_of(lag) > turn) return false;
    if (static_cast<float>(ticks_played) > 1.5F * turn && size_of(lag) > worst)
        worst = static_cast<uint16_t>(size_of(lag));
    const float catching_up = within(lag * (1 / catch_up_time), most_catching_up * wanted);
    rate += within(wanted + catching_up - rate, rate * brake::most_change() * (0.25F / 65536));
    if (rate > fastest) rate = fastest;
    tape::set_period(static_cast<uint16_t>(lroundf(cycles_per_count / rate)));
    tape::go_on();
    return true;
}

}  // namespace

void begin(float ticks_per_turn) {
    const uint32_t turn = sensor::turn_time();
    ticks_per_mark = ticks_per_turn / sensor::marks_per_turn();
    speed = turn != 0 ? sensor::marks_per_turn() / static_cast<float>(turn) : 0;
    mark = sensor::mark();
    indexes = sensor::index().count;
    angle = ahead = 0;
    ticks_played = tick = worst = uncounted = marks_seen = 0;
    started = false;
}

bool work() { return speed > 0 && take_marks() && take_index() && (!started || steer()); }
bool under_way() { return started; }
uint16_t worst_lag() { return worst; }

}  // namespace follower
}  // namespace turnery
