// The real host code and the real firmware, joined by a line that can be damaged, in step on the board's clock.
#pragma once

#include "controllers/board_drive.hpp"
#include "run/run_control.hpp"
#include "virtual_board/faulty_line.hpp"
#include "virtual_board/virtual_board.hpp"

namespace turnery::test {

class BoardRig {
public:
    /// With no image, the firmware that is built.
    explicit BoardRig(const Machine& wiring, unsigned seed = 1, const std::filesystem::path& image = {});

    /// Starts a new host, as after the last was killed, and waits until it has connected.
    void start_host();
    void kill_host();

    void run_for(double seconds);

    /// The board runs on, and the host does not.
    void pause_host(double seconds);

    /// False if it has not come about within that many of the board's seconds.
    bool run_until(const std::function<bool()>& condition, double seconds = 120);
    bool run_until(RunState state);

    /// Says that the tip is here, and that both slides last moved plus.
    void touch_off(Point tip);

    /// Starts a cut, with any warnings accepted.
    void start(const std::shared_ptr<const Job>& job, CutRequest request = {}) {
        request.warnings_accepted = true;
        control->start(prepare_cut(job, request, control->situation()));
    }

    /// Where the tip truly is, by the pins, given where it was touched off.
    [[nodiscard]] Point true_tip() const { return zero_ + machine.place_of(board.slides()); }

    Machine machine;
    VirtualBoard board;
    bool hide_extension = false;  // from the next host, which then speaks the basic protocol
    double latency = 0;           // seconds for which the adapter holds what the board sends
    FaultyLine to_board;
    FaultyLine to_host;
    std::shared_ptr<BoardDrive> drive;
    std::optional<RunControl> control;
    std::vector<Pulse> on_pins;
    std::vector<Pulse> confirmed;  // as the host logs them

private:
    Point zero_;
};

/// The worst share of its limits that a motor is asked for, judged from the pulses alone. Its mean speed over a few
/// milliseconds may differ from an earlier one by the start speed, plus what it can gain in the time between.
double worst_load(const std::vector<Pulse>& on_pins, const Machine& machine);

/// The directions of one motor's pulses, in order.
std::vector<Direction> directions_on(Axis axis, const std::vector<Pulse>& pulses);

/// The furthest (seconds) that a pulse on the pins is from its planned time, with the two clocks set together at
/// the first pulse. Infinite if the pulses are not the same.
double worst_timing(const std::vector<Pulse>& on_pins, const std::vector<Pulse>& planned);

}  // namespace turnery::test
