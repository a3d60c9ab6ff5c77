#include "virtual_board/virtual_board.hpp"

#include <avr_ioport.h>
#include <avr_uart.h>
#include <sim_avr.h>
#include <sim_hex.h>

#include <algorithm>
#include <cstdlib>
#include <utility>

#include "firmware/pins.hpp"
#include "firmware/protocol.hpp"
#include "text/message.hpp"

namespace turnery {
namespace {

constexpr double clock_rate = protocol::cycles_per_us * 1e6;
constexpr std::uint64_t cycles_per_byte =
    protocol::cycles_per_us * 1'000'000ULL * 11 / protocol::baud;  // simavr adds a bit

constexpr int instructions_at_once = 100;  // simavr still stops for each timer and interrupt

// Data addresses, from the data sheet.
constexpr int ddrb = 0x24;
constexpr int portb = 0x25;
constexpr int portc = 0x28;
constexpr int ddrd = 0x2A;
constexpr int portd = 0x2B;
constexpr int tccr2a = 0xB0;
constexpr int ocr2a = 0xB3;

avr_irq_t* pin_irq(avr_t* chip, char port, int index) {
    return avr_io_getirq(chip, AVR_IOCTL_IOPORT_GETIRQ(port), index);
}

}  // namespace

VirtualBoard::VirtualBoard(Machine machine, const std::filesystem::path& image)
    : machine_(std::move(machine)), screws_{machine_.slides.z.backlash_steps, machine_.slides.x.backlash_steps} {
    avr_global_logger_set([](avr_t*, int, const char*, va_list) {});
    std::uint32_t size = 0;
    std::uint32_t address = 0;
    std::uint8_t* const code =
        std::filesystem::exists(image) ? read_ihex_file(image.c_str(), &size, &address) : nullptr;
    if (code == nullptr) throw InputError(tr("{}: cannot read the firmware image", image.string()));
    chip_ = avr_make_mcu_by_name("atmega328p");
    avr_init(chip_);
    chip_->frequency = static_cast<std::uint32_t>(clock_rate);
    avr_loadcode(chip_, code, size, address);
    std::free(code);
    wire_up();
}

VirtualBoard::~VirtualBoard() {
    avr_terminate(chip_);
    std::free(chip_);
}

void VirtualBoard::wire_up() {
    chip_->run_cycle_limit = instructions_at_once;
    std::uint32_t no_console_and_no_sleeping = 0;
    avr_ioctl(chip_, AVR_IOCTL_UART_SET_FLAGS('0'), &no_console_and_no_sleeping);
    const auto keep = [](avr_irq_t*, std::uint32_t byte, void* self) {
        static_cast<VirtualBoard*>(self)->sent_ += static_cast<char>(byte);
    };
    avr_irq_register_notify(avr_io_getirq(chip_, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_OUTPUT), keep, this);
    const auto watch = [](avr_irq_t*, std::uint32_t, void* self) { static_cast<VirtualBoard*>(self)->watch_pins(); };
    for (const char port : {'B', 'C', 'D'})
        avr_irq_register_notify(pin_irq(chip_, port, IOPORT_IRQ_REG_PORT), watch, this);
    drive_inputs();
}

double VirtualBoard::now() const { return static_cast<double>(chip_->cycle) / clock_rate; }

void VirtualBoard::run_for(double seconds) {
    const std::uint64_t end = chip_->cycle + static_cast<std::uint64_t>(seconds * clock_rate);
    avr_irq_t* const input = avr_io_getirq(chip_, AVR_IOCTL_UART_GETIRQ('0'), UART_IRQ_INPUT);
    while (chip_->cycle < end) {
        if (!incoming_.empty() && chip_->cycle >= next_byte_) {
            avr_raise_irq(input, static_cast<std::uint8_t>(incoming_.front()));
            incoming_.pop_front();
            next_byte_ = chip_->cycle + cycles_per_byte;
        }
        const std::uint64_t until = incoming_.empty() ? end : std::min(end, next_byte_);
        while (chip_->cycle < until) {
            if (avr_run(chip_) != cpu_Running) throw UnsafeError(tr("the firmware has crashed"));
        }
    }
    watch_pins();
}

void VirtualBoard::reset() {
    const std::uint64_t cycle = chip_->cycle;
    avr_reset(chip_);
    chip_->cycle = cycle;
    chip_->run_cycle_limit = instructions_at_once;
    incoming_.clear();
    watch_pins();
    drive_inputs();
}

void VirtualBoard::receive(std::string_view bytes) { incoming_.insert(incoming_.end(), bytes.begin(), bytes.end()); }
std::string VirtualBoard::take_sent() { return std::exchange(sent_, {}); }

void VirtualBoard::set(Input input, bool pressed) {
    pressed_.at(static_cast<std::size_t>(input)) = pressed;
    drive_inputs();
}

void VirtualBoard::place_switch(Axis axis, double mm) { switches_[axis] = mm; }

void VirtualBoard::drive_inputs() {
    const bool limits_closed = machine_.switches.limits == Switches::Contact::normally_closed;
    const bool stop_closed = machine_.switches.emergency_stop == Switches::Contact::normally_closed;
    const auto level = [&](Input input, std::uint8_t pin, bool closed) {
        return pressed_.at(static_cast<std::size_t>(input)) == closed ? pin : 0U;
    };
    const auto drive = [&](char port, unsigned mask, unsigned levels) {
        // As an external pull, the level holds against the chip's own pull-ups.
        avr_ioport_external_t outside{};
        outside.name = static_cast<unsigned char>(port) & 0x7FU;
        outside.mask = mask & 0xFFU;
        outside.value = levels & 0xFFU;
        avr_ioctl(chip_, AVR_IOCTL_IOPORT_SET_EXTERNAL(port), &outside);
        for (int bit = 0; bit < 8; ++bit) {
            if ((mask >> bit & 1U) == 0) continue;
            pin_irq(chip_, port, bit)->flags |=
                IRQ_FLAG_INIT;  // after a reset, simavr would drop a level that it has seen
            avr_raise_irq(pin_irq(chip_, port, bit), levels >> bit & 1U);
        }
    };
    drive('B', pins::z_limit | pins::x_limit,
          level(Input::z_limit, pins::z_limit, limits_closed) | level(Input::x_limit, pins::x_limit, limits_closed));
    drive('C', pins::emergency_stop | pins::feed_hold | pins::cycle_start,
          level(Input::emergency_stop, pins::emergency_stop, stop_closed) |
              level(Input::feed_hold, pins::feed_hold, false) | level(Input::cycle_start, pins::cycle_start, false));
}

VirtualBoard::Outputs VirtualBoard::outputs() const {
    const std::uint8_t* const data = chip_->data;
    const bool pwm = (data[tccr2a] & 0x80U) != 0;
    return {(data[portd] & pins::spindle_on) != 0,
            (data[portb] & pins::spindle_reverse) != 0,
            pwm ? data[ocr2a] / 255.0 : 0,
            (data[portc] & pins::coolant) != 0,
            (data[portc] & pins::part_done) != 0,
            (data[ddrb] & pins::enable) != 0 && ((data[portb] & pins::enable) != 0) == machine_.signals.invert_enable};
}

// A pin that is not an output gives a driver no pulse, whatever its polarity.
void VirtualBoard::watch_pins() {
    const std::uint8_t levels = chip_->data[portd];
    const auto active =
        static_cast<std::uint8_t>((machine_.signals.invert_step ? ~levels : levels) & chip_->data[ddrd]);
    const bool four_line = machine_.signals.form == Signals::Form::four_line;
    const std::uint8_t was_active = std::exchange(active_, active);
    const std::uint8_t changed = std::exchange(port_d_, levels) ^ levels;
    for (const Axis axis : axes) {
        const std::uint8_t direction = pins::direction_of(static_cast<std::uint8_t>(axis));
        const unsigned lines = pins::step_of(static_cast<std::uint8_t>(axis)) | (four_line ? direction : 0U);
        if (!four_line && (changed & direction) != 0) turned_[axis] = now();
        if ((was_active & ~active & lines & chip_->data[ddrd]) != 0)
            timing_.pulse_width = std::min(timing_.pulse_width, now() - rose_[axis]);
        const unsigned rising = active & ~was_active & lines;
        if (rising != 0) pulse(axis, ((four_line ? rising : levels) & direction) != 0);
    }
    const Outputs others = outputs();
    if (std::exchange(outputs_, others) != others && on_outputs) on_outputs(now(), others);
}

void VirtualBoard::pulse(Axis axis, bool forwards) {
    const Slide& slide = machine_.slides[axis];
    const Direction direction = forwards != slide.invert_direction ? Direction::plus : Direction::minus;
    rose_[axis] = now();
    timing_.direction_setup = std::min(timing_.direction_setup, now() - turned_[axis]);
    screws_[axis] += sign(direction);
    slides_[axis] = std::clamp(slides_[axis], screws_[axis] - slide.backlash_steps, screws_[axis]);
    if (on_pulse) on_pulse({now(), axis, direction});
    if (!switches_[axis]) return;
    const Input input = axis == Axis::z ? Input::z_limit : Input::x_limit;
    const bool tripped = static_cast<double>(slides_[axis]) * slide.step() / *switches_[axis] >= 1;
    if (tripped != pressed_.at(static_cast<std::size_t>(input))) set(input, tripped);
}

}  // namespace turnery

#ifdef __SANITIZE_ADDRESS__
// simavr does not free all that it allocates for a chip.
extern "C" const char* __lsan_default_suppressions() { return "leak:libsimavr.so"; }
extern "C" const char* __lsan_default_options() { return "print_suppressions=0"; }
#endif
