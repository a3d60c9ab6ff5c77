#include <gmock/gmock.h>

#include <sstream>

#include "motion/pulse_log.hpp"
#include "support/process.hpp"

namespace turnery::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

std::string logged(const std::function<std::unique_ptr<PulseLog>(std::ostream&)>& open) {
    std::ostringstream text;
    const auto log = open(text);
    for (const Pulse& pulse : {Pulse{0.00125, Axis::z, Direction::minus}, Pulse{0.001252, Axis::x, Direction::plus},
                               Pulse{0.002, Axis::z, Direction::minus}, Pulse{0.003, Axis::z, Direction::plus}}) {
        log->add(pulse);
    }
    log->finish();
    return text.str();
}

// The levels of the four wires, as sigrok reads them, at each moment that one of the `watched` wires rises.
std::vector<std::string> rises_in(Signals::Form form, const std::vector<std::size_t>& watched) {
    const Scratch scratch;
    const std::string file = scratch.write("log.vcd", logged([&](std::ostream& out) {
                                               return vcd_log(out, {form, 5, 10}, {Direction::plus, Direction::minus});
                                           }));
    const Finished read = run_program({"sigrok-cli", "-I", "vcd", "-i", file, "-O", "csv:header=false"});
    EXPECT_EQ(read.status, 0) << read.err;
    std::istringstream lines(read.out);
    std::vector<std::string> rises;
    std::string last = "0,0,0,0";
    int microsecond = 0;
    for (std::string sample; std::getline(lines, sample);) {
        if (sample.size() != last.size()) continue;
        for (const std::size_t wire : watched) {
            if (sample[2 * wire] > last[2 * wire]) rises.push_back(std::to_string(microsecond) + ' ' + sample);
        }
        last = sample;
        ++microsecond;
    }
    return rises;
}

TEST(PulseLog, CsvHasTheStartAndOneRowAPulse) {
    const auto csv = [](Signals::Form form) {
        return logged([&](std::ostream& out) {
            return csv_log(out, {2, 14.5}, {Direction::plus, Direction::minus}, form);
        });
    };
    EXPECT_EQ(csv(Signals::Form::step_direction),
              "# start_z=2 start_x=14.5 last_z=1 last_x=-1\ntime_us,axis,direction\n"
              "1250.000,z,-1\n1252.000,x,1\n2000.000,z,-1\n3000.000,z,1\n");
    EXPECT_THAT(csv(Signals::Form::four_line),
                HasSubstr("time_us,line\n1250.000,left\n1252.000,out\n2000.000,left\n3000.000,right\n"));
}

TEST(PulseLog, SigrokReadsStepAndDirection) {
    EXPECT_THAT(rises_in(Signals::Form::step_direction, {0, 2}),
                ElementsAre("1250 1,0,0,1", "1252 1,0,1,1", "2000 1,0,0,1", "3000 1,1,0,1"));
}

TEST(PulseLog, SigrokReadsFourLines) {
    EXPECT_THAT(rises_in(Signals::Form::four_line, {0, 1, 2, 3}),
                ElementsAre("1250 1,0,0,0", "1252 1,0,0,1", "2000 1,0,0,0", "3000 0,1,0,0"));
}

}  // namespace
}  // namespace turnery::test
