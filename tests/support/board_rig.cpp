#include "support/board_rig.hpp"

#include "platform/folders.hpp"

namespace turnery::test {
namespace {

class RigLine : public Line {
public:
    explicit RigLine(BoardRig& rig) : rig_(rig) { rig.board.take_sent(); }
    void write(std::string_view bytes) override { rig_.board.receive(rig_.to_board.pass(bytes)); }
    std::string read() override { return rig_.to_host.pass(rig_.board.take_sent()); }

private:
    BoardRig& rig_;
};

std::vector<Pulse> pulses_on(Axis axis, std::vector<Pulse> pulses) {
    std::erase_if(pulses, [&](const Pulse& pulse) { return pulse.axis != axis; });
    return pulses;
}

}  // namespace

BoardRig::BoardRig(const Machine& wiring, unsigned seed)
    : machine(wiring), board(wiring, firmware_image()), to_board(2 * seed), to_host(2 * seed + 1) {
    board.on_pulse = [this](const Pulse& pulse) { on_pins.push_back(pulse); };
    start_host();
}

void BoardRig::start_host() {
    kill_host();
    drive = std::make_shared<BoardDrive>(machine, std::make_unique<RigLine>(*this));
    drive->watch([this](const Pulse& pulse) { confirmed.push_back(pulse); });
    LatheState state;
    state.post.fit(Tool{});
    control.emplace(drive, state);
    if (!run_until([&] { return drive->connected(); }, 5)) throw std::runtime_error("the board does not answer");
}

void BoardRig::kill_host() {
    control.reset();
    drive.reset();
}

void BoardRig::run_for(double seconds) {
    run_until([] { return false; }, seconds);
}

bool BoardRig::run_until(const std::function<bool()>& condition, double seconds) {
    for (const double end = board.now() + seconds; board.now() < end;) {
        board.run_for(0.001);
        if (control) control->poll(board.now());
        if (condition()) return true;
    }
    return false;
}

bool BoardRig::run_until(RunState state) {
    run_until([&] {
        const RunStatus status = control->status();
        const bool still = status.drive.motion == Motion::idle && status.drive.settled;
        return (status.state == state && (state != RunState::idle || still)) ||
               (status.state == RunState::alarm && still);
    });
    return control->status().state == state;
}

void BoardRig::touch_off(Point tip) {
    for (const Axis axis : axes) control->touch_off(axis, along(axis, tip), Direction::plus);
    zero_ = tip - machine.place_of(board.slides());
    run_until(RunState::idle);
}

std::vector<Direction> directions_on(Axis axis, const std::vector<Pulse>& pulses) {
    std::vector<Direction> directions;
    for (const Pulse& pulse : pulses_on(axis, pulses)) directions.push_back(pulse.direction);
    return directions;
}

double worst_timing(const std::vector<Pulse>& on_pins, const std::vector<Pulse>& planned) {
    double worst = 0;
    for (const Axis axis : axes) {
        if (directions_on(axis, on_pins) != directions_on(axis, planned))
            return std::numeric_limits<double>::infinity();
        const std::vector<Pulse> real = pulses_on(axis, on_pins);
        const std::vector<Pulse> wanted = pulses_on(axis, planned);
        for (std::size_t i = 0; i < real.size(); ++i) {
            worst = std::max(worst, std::abs((real[i].time - on_pins[0].time) - (wanted[i].time - planned[0].time)));
        }
    }
    return worst;
}

}  // namespace turnery::test
