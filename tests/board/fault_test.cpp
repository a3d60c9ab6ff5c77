#include <gmock/gmock.h>

#include <cstdlib>
#include <set>

#include "support/parts.hpp"
#include "support/thread_rig.hpp"

namespace turnery::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

enum class Event { none, hold, pause, spikes, bounce, stop, emergency_stop, kill_host, reset, unplug, count };

// Short moves that reverse both slides again and again, so that about a third of the time is take-up.
Path reversals(std::mt19937& random) {
    std::vector<Point> points{{}};
    for (int i = 0; i < 8; ++i)
        points.push_back(Point{between(random, 0.05, 0.5), between(random, 0.05, 0.5)} * (i % 2 == 0 ? -1 : 1));
    return path_through(points, one_of(random, {0.0, 200.0, 400.0}));
}

void flicker(BoardRig& rig, VirtualBoard::Input input, double seconds) {
    rig.board.set(input, true);
    rig.board.run_for(seconds);
    rig.board.set(input, false);
}

void disturb(BoardRig& rig, Event event, std::mt19937& random) {
    using enum VirtualBoard::Input;
    switch (event) {
        case Event::hold:
            rig.drive->hold();
            rig.run_until([&] { return rig.drive->status().motion != Motion::slowing; });
            rig.drive->resume();
            break;
        case Event::pause: rig.pause_host(between(random, 0.03, 0.6)); break;
        case Event::spikes:
            for (int i = 0; i < 40; ++i, rig.run_for(0.001))
                flicker(rig, one_of(random, {emergency_stop, z_limit, x_limit}), 5e-6);
            break;
        case Event::bounce:
            for (int i = 0; i < 5; ++i, rig.board.run_for(between(random, 0, 0.0004)))
                flicker(rig, z_limit, between(random, 0, 0.0008));
            flicker(rig, z_limit, 0.002);
            break;
        case Event::stop: rig.drive->halt(); break;
        case Event::emergency_stop:
            rig.board.set(VirtualBoard::Input::emergency_stop, true);
            rig.run_for(0.02);
            rig.board.set(VirtualBoard::Input::emergency_stop, false);
            break;
        case Event::kill_host:
            rig.kill_host();
            rig.run_for(0.26);
            rig.start_host();
            break;
        case Event::reset: rig.board.reset(); break;
        case Event::unplug:
            rig.to_board.unplugged = rig.to_host.unplugged = true;
            rig.run_for(0.3);
            rig.to_board.unplugged = rig.to_host.unplugged = false;
            break;
        default: break;
    }
}

// Returns whether the disturbance came in the middle of a take-up.
bool survives(unsigned seed) {
    std::mt19937 random(seed);
    const Machine machine = stock_machine(seed / 10 % 2 == 0 ? "geared" : "mini-lathe");
    const auto event = static_cast<Event>(seed % static_cast<unsigned>(Event::count));
    BoardRig rig(machine, seed);
    rig.touch_off({});
    rig.to_board.noise = rig.to_host.noise = one_of(random, {0.0005, 0.002, 0.01});
    const Path path = reversals(random);
    const Course course = nominal_course(path, within_pulse_rate(machine));
    std::vector<Pulse> planned;
    for (PulseStream stream(course); const auto pulse = stream.next();) planned.push_back(*pulse);

    rig.drive->follow(admitted(path));
    rig.run_until([&] { return !rig.on_pins.empty(); }, 2);
    rig.run_for(between(random, 0, planned.back().time));
    disturb(rig, event, random);
    rig.run_for(0.05);
    rig.run_until(RunState::idle);
    rig.to_board.noise = rig.to_host.noise = 0;
    rig.run_until([&] { return rig.drive->connected(); });
    rig.run_for(0.01);

    // No wrong step: each motor has had the start of its planned pulses, and all of them unless it was stopped.
    const bool whole = event <= Event::spikes;
    if (whole) {
        EXPECT_EQ(rig.drive->status().alarm, "");
    }
    bool in_take_up = false;
    for (const Axis axis : axes) {
        const std::vector<Direction> sent = directions_on(axis, rig.on_pins);
        std::vector<Direction> expected = directions_on(axis, planned);
        if (!whole) expected.resize(std::min(expected.size(), sent.size()));
        EXPECT_EQ(sent, expected);
        Backlash slack(machine.slides[axis].backlash_steps, Direction::plus);
        for (const Direction direction : sent) slack.record(direction);
        in_take_up = in_take_up || (slack.take_up(Direction::plus) > 0 && slack.take_up(Direction::minus) > 0);
    }

    // No drift. After a reset the count starts again, which the host must say, and the slack must be taken up anew.
    const auto move_to = [&](Point place) {
        rig.drive->follow(admitted(path_through({rig.drive->status().tip, place}, 0)));
        EXPECT_TRUE(rig.run_until(RunState::idle)) << rig.drive->status().alarm;
    };
    rig.drive->clear_alarm();
    rig.run_for(0.06);
    if (event == Event::reset) {
        EXPECT_EQ(rig.control->status().zeroed, PerAxis<bool>{});
        move_to({0.2, 0.2});
        EXPECT_EQ(rig.drive->status().slack_known, (PerAxis<bool>{true, true}));
        rig.touch_off({});
    }
    EXPECT_LT(distance(rig.drive->status().tip, rig.true_tip()), 1e-9);
    const Point target =
        machine.place_of(machine.nearest_steps({between(random, -0.3, 0.3), between(random, -0.3, 0.3)}));
    move_to(target);
    EXPECT_LT(distance(rig.true_tip(), target), 1e-9);
    EXPECT_LT(distance(rig.drive->status().tip, target), 1e-9);
    return in_take_up;
}

// A sensor that misses pulses may end the pass, but the tool is then out, and the zero is still right.
void survives_a_dropout(unsigned seed) {
    std::mt19937 random(seed);
    Machine machine = threading_lathe(one_of(random, {0, 4, 20, 100}));
    machine.slides = stock_machine("geared").slides;
    ThreadRig rig(machine, seed);
    rig.to_board.noise = rig.to_host.noise = 0.0005;
    rig.start_pass();
    ASSERT_TRUE(rig.run_into_thread()) << rig.drive->status().alarm;
    rig.run_for(between(random, 0, 0.3));
    rig.board.spindle().pulses_to_drop = one_of(random, {1, 2, 1000});
    ASSERT_TRUE(rig.run_until(RunState::alarm));
    EXPECT_NEAR(rig.true_tip().x, 6, 0.03);
    EXPECT_TRUE(rig.control->status().has_zero());
    EXPECT_LT(distance(rig.drive->status().tip, rig.true_tip()), 1e-9);
}

TEST(Faults, NeverBecomeAWrongStepOrDrift) {
    const char* const asked = std::getenv("TURNERY_FAULT_RUNS");
    const unsigned runs = asked != nullptr ? static_cast<unsigned>(std::stoul(asked)) : 21;
    int in_take_up = 0;
    const char* const from = std::getenv("TURNERY_FIRST_FAULT");
    const unsigned first = from != nullptr ? static_cast<unsigned>(std::stoul(from)) : 0;
    for (unsigned seed = first; seed < first + runs; ++seed) {
        SCOPED_TRACE(seed);
        if (seed % 21 == 20) survives_a_dropout(seed);
        in_take_up += survives(seed) ? 1 : 0;
    }
    EXPECT_GT(in_take_up, 0);
    RecordProperty("stopped_inside_a_take_up", in_take_up);
}

TEST(Frames, AnyOneChangedDroppedOrDoubledByteIsNoticed) {
    const std::string message("\xC0\xDB\x00step times\xDC", 14);
    const std::string frame = frame_of(message);
    const auto messages_in = [](const std::string& bytes) {
        protocol::FrameReader reader;
        std::set<std::string> found;
        for (const char byte : bytes) {
            if (const auto size = reader.take(static_cast<std::uint8_t>(byte)))
                found.emplace(reader.message(), reader.message() + size);
        }
        return found;
    };
    EXPECT_THAT(messages_in(frame), ElementsAre(message));
    EXPECT_THAT(frame_of("123456789"), HasSubstr("\x26\x39\xF4\xCB"));  // the check value of CRC-32
    for (std::size_t i = 1; i + 1 < frame.size(); ++i) {
        for (int value = 1; value < 256; ++value) {
            std::string changed = frame;
            changed[i] = static_cast<char>(changed[i] ^ value);
            ASSERT_THAT(messages_in(changed), IsEmpty());
        }
        EXPECT_THAT(messages_in(std::string(frame).erase(i, 1)), IsEmpty());
        EXPECT_THAT(messages_in(std::string(frame).insert(i, 1, frame[i])), IsEmpty());
    }
}

}  // namespace
}  // namespace turnery::test
