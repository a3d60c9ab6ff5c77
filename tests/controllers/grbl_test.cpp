#include <gmock/gmock.h>

#include "controllers/grbl_drive.hpp"
#include "grbl_double.hpp"
#include "run/rehearsal.hpp"
#include "run/run_control.hpp"
#include "support/parts.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

using testing::AllOf;
using testing::HasSubstr;

class Grbl : public testing::Test {
protected:
    void connect() {
        machine.controller.kind = Controller::Kind::grbl;
        machine.spindle = {SpindleDrive::Control::pwm, 0, 2000, 0.2};
        drive = std::make_shared<GrblDrive>(machine, grbl.line());
        control.emplace(drive);
        ASSERT_TRUE(run_until([&] { return drive->connected(); }));
        control->fit(job->setup().tool);
        touch_off();
    }

    void touch_off() {
        for (const Axis axis : axes) control->touch_off(axis, along(axis, true_tip()), Direction::minus);
    }

    bool run_until(const std::function<bool()>& condition, double seconds = 200) {
        for (const double end = now + seconds; now < end;) {
            grbl.run_for(0.002);
            control->poll(now += 0.002);
            if (condition()) return true;
        }
        return false;
    }

    void run_for(double seconds) {
        run_until([] { return false; }, seconds);
    }

    bool reaches(RunState state) {
        return run_until([&] {
            const RunStatus status = control->status();
            return status.state == state &&
                   (state == RunState::held || (status.drive.motion == Motion::idle && status.drive.settled));
        });
    }

    void start() { control->start(prepare_cut(job, {.warnings_accepted = true}, control->situation())); }
    [[nodiscard]] Point true_tip() const { return grbl.slides + Point{3, 8}; }

    [[nodiscard]] double worst_error() const {
        CutBar bar(job->setup().bar(), job->part().tool, 0.001);
        for (std::size_t i = 1; i < grbl.trail.size(); ++i)
            bar.sweep(grbl.trail[i - 1] + Point{3, 8}, grbl.trail[i] + Point{3, 8});
        double worst = 0;
        for (const SegmentError& error : measure_cut(bar, *job)) worst = std::max(worst, error.worst());
        return worst;
    }

    Machine machine = stock_machine("geared");
    GrblDouble grbl{{6.0 / 80, 7.0 / 72}};
    std::shared_ptr<const Job> job = std::make_shared<Job>(part_of("convex,4,0,8\nconvex,1.5,,7.4,4\ncylinder,3", 9));
    std::shared_ptr<GrblDrive> drive;
    std::optional<RunControl> control;
    double now = 0;
};

TEST_F(Grbl, CutsTheDrawingThroughItsBacklashWithoutOverfillingItsBuffer) {
    connect();
    start();
    for (int hold = 0; hold < 5; ++hold) {
        run_for(3.3);
        control->hold();
        ASSERT_TRUE(reaches(RunState::held));
        control->resume();
    }
    ASSERT_TRUE(reaches(RunState::idle)) << drive->status().alarm;
    EXPECT_EQ(control->status().outcome, Outcome::completed);
    EXPECT_LT(worst_error(), 0.002);
    EXPECT_LT(distance(drive->status().tip, true_tip()), 0.002);
    EXPECT_THAT(grbl.fullest_buffer, AllOf(testing::Gt(90U), testing::Le(127U)));
    EXPECT_FALSE(grbl.spindle);
}

TEST_F(Grbl, WaitsForASecondToolAndCutsWithItsOffset) {
    const Point offset{1.5, -2};
    Shop shop;
    Tool& finisher = shop.library[2];
    finisher.offset = offset;
    shop.library[0].offset = Point{};
    Part part = part_of("cone,3,6,8\ncylinder,3", 8);
    part.operations = {{Operation::Kind::finish_outside, finisher, true, true}};
    job = std::make_shared<Job>(part, Origin{}, shop);
    connect();
    start();
    ASSERT_TRUE(reaches(RunState::waiting));
    EXPECT_EQ(control->status().waiting_for, WaitingFor::tool);
    EXPECT_FALSE(grbl.spindle);
    const std::size_t changed = grbl.trail.size();
    control->resume();
    ASSERT_TRUE(reaches(RunState::idle)) << drive->status().alarm;

    CutBar bar(job->setup().bar(), finisher, 0.001);
    for (std::size_t i = changed; i < grbl.trail.size(); ++i)
        bar.sweep(grbl.trail[i - 1] + Point{3, 8} + offset, grbl.trail[i] + Point{3, 8} + offset);
    const SegmentError cone = measure_cut(bar, *job).at(0);
    EXPECT_GT(cone.reached, 0.99);
    EXPECT_LT(cone.worst(), 0.002);
}

TEST_F(Grbl, JogsAndStopsNeverShiftTheZero) {
    connect();
    std::mt19937 random(8);
    for (int i = 0; i < 60; ++i) {
        control->jog(one_of(random, {Axis::z, Axis::x}), between(random, -0.3, 0.3), 0.5);
        run_for(between(random, 0, 0.6));
        control->end_jog();
        ASSERT_TRUE(reaches(RunState::idle));
        for (const Axis axis : axes) {
            if (!drive->status().slack_known[axis]) continue;
            ASSERT_NEAR(along(axis, drive->status().tip), along(axis, true_tip()), 0.002) << i;
        }
    }
    start();
    run_for(4);
    control->hold();
    ASSERT_TRUE(reaches(RunState::held));
    control->stop();
    ASSERT_TRUE(reaches(RunState::idle));
    start();
    ASSERT_TRUE(reaches(RunState::idle));
    EXPECT_LT(worst_error(), 0.002);
}

TEST_F(Grbl, AStopInMotionCostsTheZero) {
    connect();
    start();
    run_for(4);
    control->stop();
    EXPECT_FALSE(grbl.spindle);
    ASSERT_TRUE(reaches(RunState::idle));
    EXPECT_THAT(thrown<UnsafeError>([&] { start(); }), HasSubstr("no zero"));
    control->jog(Axis::x, 1, 5);
    EXPECT_TRUE(reaches(RunState::idle));
}

TEST_F(Grbl, AnyErrorStopsTheJobAndIsToldInWords) {
    connect();
    grbl.refused_text = "G3";
    start();
    ASSERT_TRUE(reaches(RunState::alarm));
    EXPECT_THAT(drive->status().alarm, HasSubstr("error 20): it does not support a code"));
    const Point stopped = grbl.slides;
    run_for(2);
    EXPECT_EQ(grbl.slides, stopped);
    EXPECT_FALSE(grbl.spindle);
}

TEST_F(Grbl, AnAlarmIsToldInWordsAndCanBeCleared) {
    connect();
    start();
    run_for(3);
    grbl.trip_limit();
    ASSERT_TRUE(reaches(RunState::alarm));
    EXPECT_THAT(drive->status().alarm, HasSubstr("limit switch"));
    control->clear_alarm();
    ASSERT_TRUE(reaches(RunState::idle));
    EXPECT_EQ(grbl.obeyed.back(), "$X");
}

TEST_F(Grbl, TheOverrideAndItsOwnButtonsAreFollowed) {
    connect();
    start();
    control->set_feed_share(0.67);
    run_for(3);
    EXPECT_EQ(grbl.feed_override, 67);
    grbl.receive("!");
    ASSERT_TRUE(reaches(RunState::held));
    grbl.receive("~");
    run_for(0.3);
    EXPECT_EQ(control->status().state, RunState::running);
}

TEST_F(Grbl, BacklashIsNotTakenUpTwice) {
    grbl.settings += "$162=0.075\r\n";
    connect();
    for (const Axis axis : axes) {
        grbl.obeyed.clear();
        control->jog(axis, 1, 5);
        ASSERT_TRUE(reaches(RunState::idle));
        EXPECT_EQ(grbl.obeyed.size(), axis == Axis::z ? 1U : 2U);
    }
}

}  // namespace
}  // namespace turnery::test
