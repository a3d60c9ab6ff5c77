// Processor time to open a long G-code file.
#include "job/open_part.hpp"
#include "measuring.hpp"
#include "shapes.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

// 100,000 lines, as CAM writes a free-form outline: 20 passes in short chords, each 0.4 mm under the last.
std::string long_program() {
    constexpr int passes = 20;
    constexpr int chords = 4996;
    std::string text = "G18 G21 G8 G90 G94 S800 M3 F120\nG0 X20\n";
    for (int pass = passes - 1; pass >= 0; --pass) {
        const double over = 0.4 * pass;
        text += fmt::format("G0 Z1\nG0 X{:.4f}\n", wave_radius(0) + over);
        for (int i = 0; i <= chords; ++i) {
            const double share = static_cast<double>(i) / chords;
            text += fmt::format("G1 X{:.4f} Z{:.4f}\n", wave_radius(share) + over, -wave_length * share);
        }
        text += "G1 X20\n";
    }
    return text + "M2\n";
}

void load(benchmark::State& state, std::optional<Diameter> stock_diameter) {
    const Scratch scratch;
    const std::string file = scratch.write("long.ngc", long_program());
    forget_peak_memory();
    const double seconds = time_rounds(state, [&] {
        Part part = open_part(file).part;
        part.stock.diameter = stock_diameter;
        proven_job(part);
    });
    Figures figures(state);
    figures.at_most("s", seconds, 2);
    figures.show("peak_MB", peak_memory());
}

[[maybe_unused]] const bool program_added = [] {
    add_benchmark("program/read", [](auto& state) { load(state, std::nullopt); });
    add_benchmark("program/read-and-check", [](auto& state) { load(state, Diameter(30)); });
    return true;
}();

}  // namespace
}  // namespace turnery::test
