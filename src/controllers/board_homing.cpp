#include "controllers/board_homing.hpp"

#include <algorithm>

#include "text/message.hpp"

namespace turnery {

BoardHoming::BoardHoming(const Machine& machine) : machine_(machine) {
    for (const Axis axis : {Axis::x, Axis::z}) {
        if (machine.slides[axis].home == Slide::Home::none) continue;
        for (const Stage stage : {Stage::leave, Stage::seek_fast, Stage::leave, Stage::seek_slowly, Stage::back_off}) {
            stages_.push_back({axis, stage});
        }
    }
}

std::optional<Jog> BoardHoming::next(const DriveStatus& status) {
    constexpr int most_tries = 5;
    if (seeking_ && !status.on_limit[*seeking_])
        throw UnsafeError(tr("homing did not find the {} switch", capital(*seeking_)));
    seeking_.reset();
    for (; !stages_.empty(); stages_.pop_front(), tries_ = 0) {
        const auto [axis, stage] = stages_.front();
        const Slide& slide = machine_.slides[axis];
        const double towards = slide.home == Slide::Home::plus ? 1 : -1;
        const double fast = machine_.top_speed(axis) / 3;
        const double slow = std::min(std::clamp(slide.start_speed, 0.1, 1.0), fast);
        if (stage == Stage::seek_fast || stage == Stage::seek_slowly) {
            seeking_ = axis;
            stages_.pop_front();
            return stage == Stage::seek_fast ? Jog{axis, towards * 1.1 * slide.travel, fast}
                                             : Jog{axis, towards * (most_tries + 1) * slide.back_off, slow};
        }
        if (!status.on_limit[axis]) continue;
        // At the start it cannot tell which end's switch a slide is on, and moving the wrong way would be a crash.
        if (status.ran_into_limit[axis] != direction_of(towards)) {
            throw UnsafeError(tr("{} is on a limit switch; jog it off, then home", capital(axis)));
        }
        if (++tries_ > (stage == Stage::leave ? most_tries : 1)) {
            throw UnsafeError(
                tr("the {} switch is still pressed after backing off; check it, or back off further", capital(axis)));
        }
        return Jog{axis, -towards * slide.back_off, fast};
    }
    return std::nullopt;
}

}  // namespace turnery
