// The board's main loop: the serial line, and the commands that come down it.
#include <avr/interrupt.h>
#include <avr/io.h>
#include <avr/wdt.h>

#include "framing.hpp"
#include "guard.hpp"
#include "player.hpp"
#include "tally.hpp"

namespace turnery {
namespace {

using namespace protocol;

constexpr uint8_t answer_ms = 3;  // so that frames that come together are acknowledged together

volatile uint8_t received[256];
volatile uint8_t received_end;
uint8_t received_start;
FrameReader reader;
FrameWriter writer;
Status status;
uint16_t session;
uint16_t next_sequence;
bool configured;
uint8_t silent_ms;
uint8_t status_due_ms;

template <typename Body>
const Body& as(const uint8_t* bytes) {
    return *reinterpret_cast<const Body*>(bytes);
}

bool take_steps(const uint8_t* body, uint8_t size) {
    if (size < sizeof(Steps) || (size - sizeof(Steps)) % sizeof(Run) != 0) return false;
    for (uint8_t at = sizeof(Steps); at < size && !guard::alarmed(); at += sizeof(Run)) {
        if (!guard::allows(as<Run>(body + at))) {
            guard::raise(Alarm::limit);
        } else if (!player::add(as<Run>(body + at))) {
            return false;
        }
        guard::watch();
    }
    return guard::alarmed() || player::extend(as<Steps>(body));
}

// False if the command makes no sense.
bool obey(Command command, const uint8_t* body, uint8_t size) {
    if (command == Command::configure) {
        if (size != sizeof(Configure) || guard::anything_on()) return false;
        const Configure& settings = as<Configure>(body);
        if (settings.sensor_pulses != 0 || (settings.pulse_cycles == 0) == (settings.pulse_ticks == 0) ||
            settings.pulse_cycles > short_pulse_us * cycles_per_us || settings.pulse_ticks > 100) {
            return false;
        }
        player::configure(settings);
        guard::configure(settings);
        configured = true;
        return true;
    }
    if (!configured) return false;
    switch (command) {
        case Command::steps: return take_steps(body, size);
        case Command::outputs:
            if (size == sizeof(Outputs) && !guard::alarmed()) guard::set_outputs(as<Outputs>(body));
            return size == sizeof(Outputs);
        case Command::set_slack:
            if (size != sizeof(SetSlack) || as<SetSlack>(body).motor >= motors || player::playing()) return false;
            tally::set_flank(as<SetSlack>(body).motor, as<SetSlack>(body).last_plus != 0);
            return true;
        case Command::clear_alarm: guard::clear(); return true;
        default: return false;
    }
}

// Only the frame that is next in order is obeyed, so a lost one holds up the rest and a repeated one does nothing.
// A halt jumps the queue, and cancels all that was sent before it.
void take_message(const uint8_t* bytes, uint8_t size) {
    if (size < sizeof(Header)) return;
    const Header& header = as<Header>(bytes);
    if (header.command == Command::hello && header.session != session) {
        guard::anything_on() ? guard::raise(Alarm::host_silent) : guard::halt();
        session = header.session;
        next_sequence = header.sequence;
        configured = false;
    }
    if (header.session != session || session == 0) return;
    silent_ms = 0;
    if (header.command == Command::hello || header.command == Command::keep_alive) return;
    if (status_due_ms > answer_ms) status_due_ms = answer_ms;
    if (header.command == Command::halt && static_cast<int16_t>(header.sequence - next_sequence) >= 0) {
        guard::halt();
        next_sequence = header.sequence + 1;
    } else if (header.sequence == next_sequence) {
        ++next_sequence;
        if (!obey(header.command, bytes + sizeof(Header), size - sizeof(Header))) guard::raise(Alarm::bad_command);
    }
}

void each_millisecond() {
    wdt_reset();
    guard::count_millisecond();
    if (silent_ms < silence_ms) ++silent_ms;
    if (silent_ms == silence_ms && guard::anything_on()) guard::raise(Alarm::host_silent);
    if (status_due_ms != 0) --status_due_ms;
    if (status_due_ms != 0 || !writer.done()) return;
    status_due_ms = status_period_ms;
    status.version = version;
    ++status.number;
    status.session = session;
    status.next_sequence = next_sequence;
    player::report(status);
    guard::report(status);
    writer.begin(&status, sizeof(status));
}

void begin() {
    MCUSR = 0;
    wdt_enable(WDTO_60MS);  // should this loop ever hang, a reset lets go of every output
    guard::begin();
    UCSR0A = _BV(U2X0);
    UCSR0C = _BV(UCSZ01) | _BV(UCSZ00);
    UBRR0 = F_CPU / 8 / baud - 1;
    UCSR0B = _BV(RXEN0) | _BV(TXEN0) | _BV(RXCIE0);
    TCCR0B = _BV(CS01) | _BV(CS00);  // wraps every 1.024 ms
    sei();
}

void serve_line() {
    constexpr uint8_t bytes_per_turn = 8;
    for (uint8_t i = 0; i < bytes_per_turn && received_start != received_end; ++i) {
        if (const uint8_t size = reader.take(received[received_start++])) return take_message(reader.message(), size);
    }
    for (uint8_t i = 0; i < bytes_per_turn && !writer.done() && (UCSR0A & _BV(UDRE0)) != 0; ++i) UDR0 = writer.next();
}

}  // namespace

// If the ring overflows, the frames in it fail their check and are sent again.
ISR(USART_RX_vect) {
    const uint8_t end = received_end;
    received[end] = UDR0;
    received_end = end + 1;
}

}  // namespace turnery

int main() {
    using namespace turnery;
    begin();
    for (uint8_t last_count = 0;;) {
        guard::watch();
        serve_line();
        guard::watch();
        if (!player::service()) guard::raise(Alarm::queue_empty);
        const uint8_t count = TCNT0;
        if (count < last_count) each_millisecond();
        last_count = count;
    }
}
