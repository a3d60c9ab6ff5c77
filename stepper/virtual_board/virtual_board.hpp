// An ATmega328P in simavr, running the real firmware image, wired to a lathe's drivers and switches.
#pragma once

#include <deque>
#include <filesystem>
#include <functional>
#include <optional>

#include "firmware/pins.hpp"
#include "virtual_board/virtual_spindle.hpp"

struct avr_t;

namespace turnery {

class VirtualBoard {
public:
    enum class Input { emergency_stop, feed_hold, cycle_start, z_limit, x_limit };

    struct Outputs {
        bool spindle = false;
        bool reverse = false;
        double duty = 0;
        bool coolant = false;
        bool part_done = false;
        bool drivers_enabled = false;
        bool operator==(const Outputs&) const = default;
    };

    /// The shortest that the drivers have been given so far, in seconds.
    struct Timing {
        double pulse_width = 1;
        double direction_setup = 1;
        double after_enable = 1e9;
    };

    /// The machine says how the drivers and switches are wired. Throws InputError if the image cannot be loaded.
    VirtualBoard(Machine machine, const std::filesystem::path& image);
    VirtualBoard(const VirtualBoard&) = delete;
    VirtualBoard& operator=(const VirtualBoard&) = delete;
    ~VirtualBoard();

    void run_for(double seconds);
    [[nodiscard]] double now() const;
    void reset();

    /// Traps the firmware's main loop, as a bug might.
    void hang();

    /// Whether the chip has been through a reset by its watchdog, which some boot loaders never come out of.
    [[nodiscard]] bool watchdog_has_reset() const { return watchdog_resets_; }

    /// The least that has been free between the stack and the firmware's variables.
    [[nodiscard]] int free_memory() const;

    [[nodiscard]] VirtualSpindle& spindle() { return spindle_; }

    /// The serial line, at its real byte rate.
    void receive(std::string_view bytes);
    std::string take_sent();

    void set(Input input, bool pressed);

    /// A limit switch that the slide trips at and beyond `mm` from where it was at power-on.
    void place_switch(Axis axis, double mm);

    /// A stalled motor loses every pulse.
    void stall(Axis axis, bool stalled) { stalled_[axis] = stalled; }

    [[nodiscard]] Outputs outputs() const;
    [[nodiscard]] Timing timing() const { return timing_; }

    /// The slides, moved by the pins through the machine's slack. Each screw starts as if it last drove plus.
    [[nodiscard]] PerAxis<Steps> slides() const { return slides_; }

    /// Told of each pulse as it is read off the pins, and of each change of the other outputs.
    std::function<void(const Pulse&)> on_pulse;
    std::function<void(double, const Outputs&)> on_outputs;

private:
    void wire_up();
    void watch_pins();
    void pulse(Axis axis, bool forwards);
    void drive_inputs(bool afresh = false);
    void turn_spindle();
    [[nodiscard]] bool is_on(pins::Pin pin) const;

    Machine machine_;
    pins::Map pins_;
    VirtualSpindle spindle_;
    avr_t* chip_;
    std::array<unsigned, 3> driven_{};  // the levels on ports B, C and D
    double enabled_at_ = 0;
    bool watchdog_resets_ = false;
    std::deque<char> incoming_;
    std::string sent_;
    std::uint64_t next_byte_ = 0;
    std::array<bool, 5> pressed_{};
    PerAxis<std::optional<double>> switches_;
    PerAxis<Steps> slides_;
    PerAxis<Steps> screws_;
    PerAxis<bool> stalled_;
    std::uint8_t port_d_ = 0;
    std::uint8_t active_ = 0;  // pulse lines
    PerAxis<double> rose_;
    PerAxis<double> turned_;
    Outputs outputs_;
    Timing timing_;
};

}  // namespace turnery
