#include "motion/pulse_log.hpp"

#include <fmt/compile.h>
#include <fmt/format.h>

#include <map>

#include "text/units.hpp"

namespace turnery {
namespace {

constexpr std::array<const char*, 4> line_names = {"left", "right", "in", "out"};
constexpr std::array<const char*, 4> step_direction_names = {"z_step", "z_dir", "x_step", "x_dir"};

std::size_t line_of(const Pulse& pulse) {
    return (pulse.axis == Axis::z ? 0U : 2U) + (pulse.direction == Direction::plus ? 1U : 0U);
}

class BufferedLog : public PulseLog {
public:
    explicit BufferedLog(std::ostream& out) : out_(out) {}

    void finish() override {
        out_.write(buffer_.data(), std::ssize(buffer_));
        buffer_.clear();
    }

protected:
    template <typename Format, typename... Arguments>
    void print(const Format& format, const Arguments&... arguments) {
        constexpr std::size_t batch = 1 << 16;
        fmt::format_to(fmt::appender(buffer_), format, arguments...);
        if (buffer_.size() > batch) BufferedLog::finish();
    }

private:
    std::ostream& out_;
    fmt::memory_buffer buffer_;
};

class CsvLog : public BufferedLog {
public:
    CsvLog(std::ostream& out, Point tip, PerAxis<Direction> last_moves, Signals::Form form)
        : BufferedLog(out), four_line_(form == Signals::Form::four_line) {
        print(FMT_COMPILE("# start_z={} start_x={} last_z={} last_x={}\n{}\n"), decimal(tip.z, 9), decimal(tip.x, 9),
              sign(last_moves.z), sign(last_moves.x), four_line_ ? "time_us,line" : "time_us,axis,direction");
    }

    void add(const Pulse& pulse) override {
        const long long nanoseconds = std::llround(pulse.time * 1e9);
        print(FMT_COMPILE("{}.{:03},"), nanoseconds / 1000, nanoseconds % 1000);
        if (four_line_) {
            print(FMT_COMPILE("{}\n"), line_names[line_of(pulse)]);
        } else {
            print(FMT_COMPILE("{},{}\n"), letter(pulse.axis), sign(pulse.direction));
        }
    }

private:
    bool four_line_;
};

// Times are whole microseconds: a finer scale would make sigrok expand a job into billions of samples.
class VcdLog : public BufferedLog {
public:
    VcdLog(std::ostream& out, const Signals& signals, PerAxis<Direction> last_moves)
        : BufferedLog(out),
          four_line_(signals.form == Signals::Form::four_line),
          width_(std::llround(std::max(std::floor(signals.pulse_width_us), 1.0))),
          setup_(std::llround(std::max(std::ceil(signals.direction_setup_us), 1.0))),
          directions_(last_moves) {
        print(FMT_COMPILE("$version Turnery $end\n$timescale 1 us $end\n$scope module lathe $end\n"));
        for (std::size_t wire = 0; wire < line_names.size(); ++wire) {
            print(FMT_COMPILE("$var wire 1 {} {} $end\n"), code(wire),
                  (four_line_ ? line_names : step_direction_names)[wire]);
        }
        const auto idle = [&](Axis axis) { return !four_line_ && last_moves[axis] == Direction::plus ? 1 : 0; };
        print(FMT_COMPILE("$upscope $end\n$enddefinitions $end\n#0\n0{}\n{}{}\n0{}\n{}{}\n"), code(0), idle(Axis::z),
              code(1), code(2), idle(Axis::x), code(3));
    }

    void add(const Pulse& pulse) override {
        const long long rise = std::max(std::llround(pulse.time * 1e6), setup_ + 1);
        const std::size_t wire = four_line_ ? line_of(pulse) : line_of({0, pulse.axis, Direction::minus});
        if (!four_line_ && pulse.direction != directions_[pulse.axis]) {
            changes_.emplace(rise - setup_, Change{wire + 1, pulse.direction == Direction::plus});
        }
        directions_[pulse.axis] = pulse.direction;
        changes_.emplace(rise, Change{wire, true});
        changes_.emplace(rise + width_, Change{wire, false});
        write_before(rise - setup_);
    }

    void finish() override {
        write_before(std::numeric_limits<long long>::max());
        print(FMT_COMPILE("#{}\n"), written_ + 1);
        BufferedLog::finish();
    }

private:
    struct Change {
        std::size_t wire;
        bool high;
    };

    static char code(std::size_t wire) { return static_cast<char>('a' + wire); }

    void write_before(long long time) {
        for (; !changes_.empty() && changes_.begin()->first < time; changes_.erase(changes_.begin())) {
            const auto& [when, change] = *changes_.begin();
            if (when != written_) print(FMT_COMPILE("#{}\n"), when);
            written_ = when;
            print(FMT_COMPILE("{}{}\n"), change.high ? 1 : 0, code(change.wire));
        }
    }

    bool four_line_;
    long long width_;
    long long setup_;
    PerAxis<Direction> directions_;
    std::multimap<long long, Change> changes_;  // those that a later pulse's direction change may still precede
    long long written_ = 0;
};

}  // namespace

std::unique_ptr<PulseLog> csv_log(std::ostream& out, Point tip, PerAxis<Direction> last_moves, Signals::Form form) {
    return std::make_unique<CsvLog>(out, tip, last_moves, form);
}

std::unique_ptr<PulseLog> vcd_log(std::ostream& out, const Signals& signals, PerAxis<Direction> last_moves) {
    return std::make_unique<VcdLog>(out, signals, last_moves);
}

}  // namespace turnery
