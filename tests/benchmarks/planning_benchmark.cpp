// Processor time and memory to plan and check a part, and how they grow with its segments and its passes.
#include "canned_cycle.hpp"
#include "job/process/search.hpp"
#include "measuring.hpp"
#include "part/process_choices.hpp"
#include "shapes.hpp"

namespace turnery::test {
namespace {

constexpr int few_segments = 1'000;
constexpr int many_segments = 10'000;
constexpr double most_growth = 15;  // of the time, for ten times the work

using Shape = Part (*)(int count);

void plan_sample(benchmark::State& state, const std::string& name) {
    const Part part = sample(name);
    Figures(state).at_most("ms", 1000 * time_rounds(state, [&] { proven_job(part); }), 50);
}

Part drawing_alone(const Part& whole) {
    Part part{.units = whole.units, .segments = whole.segments, .bore = whole.bore, .material = whole.material};
    set_automatic(part, true);
    return part;
}

void propose_sample(benchmark::State& state, const std::string& name) {
    const Part part = drawing_alone(sample(name));
    Figures(state).at_most("ms", 1000 * time_rounds(state, [&] { job_for(part); }), 500);
}

void propose_more_segments(benchmark::State& state, Shape shape) {
    const double began = own_seconds();
    job_for(drawing_alone(shape(few_segments)));
    const double few = own_seconds() - began;
    const double many = time_rounds(state, [&] { job_for(drawing_alone(shape(many_segments))); });
    Figures figures(state);
    figures.show("1000_s", few);
    figures.show("10000_s", many);
    figures.at_most("growth", many / few, most_growth);
}

// The small side of a comparison is short, so it is repeated to steady it.
double seconds_to_plan(const Part& part) {
    constexpr int rounds = 3;
    const double began = own_seconds();
    for (int i = 0; i < rounds; ++i) proven_job(part);
    return (own_seconds() - began) / rounds;
}

void more_segments(benchmark::State& state, Shape shape) {
    const double few = seconds_to_plan(shape(few_segments));
    forget_peak_memory();
    const Part part = shape(many_segments);
    const double many = time_rounds(state, [&] { proven_job(part); });
    Figures figures(state);
    figures.show("1000_s", few);
    figures.at_most("10000_s", many, 3);
    figures.at_most("growth", many / few, most_growth);
    figures.at_most("peak_MB", peak_memory(), 200);
}

void more_passes(benchmark::State& state, const std::string& name) {
    Part part = sample(name);
    part.cutting.depth_of_cut = 0.2;
    part.cutting.allowance = 0.01;  // one finishing pass at either depth
    const auto passes = [&] { return static_cast<double>(proven_job(part).planned_path().passes.size()); };
    const double few = seconds_to_plan(part);
    Figures figures(state);
    const double few_passes = passes();
    figures.show("few_passes", few_passes);
    part.cutting.depth_of_cut = part.cutting.depth_of_cut.value() / 10;
    const double many = time_rounds(state, [&] { figures.show("many_passes", passes()); });
    figures.show("few_s", few);
    figures.show("many_s", many);
    // For ten times the passes: those of a thread grow faster than that.
    figures.at_most("growth", many / few * 10 * few_passes / passes(), most_growth);
}

void canned_cycles(benchmark::State& state, const Part& part) {
    const std::string program = canned_program(part);
    while (state.KeepRunning()) state.SetIterationTime(rs274_seconds(program));
}

[[maybe_unused]] const bool planning_added = [] {
    for (const std::string& name : sample_names()) {
        add_benchmark("sample/" + name, [name](auto& state) { plan_sample(state, name); });
        add_benchmark("proposal/" + name, [name](auto& state) { propose_sample(state, name); });
    }
    const std::vector<std::pair<std::string, Shape>> shapes = {{"wave", wave}, {"ridges", ridges}, {"beads", beads}};
    for (const auto& [name, shape] : shapes) {
        add_benchmark("segments/" + name, [make = shape](auto& state) { more_segments(state, make); })->Iterations(1);
        add_benchmark("proposal/" + name, [make = shape](auto& state) {
            propose_more_segments(state, make);
        })->Iterations(1);
    }
    for (const auto& [name, shape] : shapes) {
        for (const int count : {few_segments, many_segments}) {
            const auto measure = [make = shape, count](auto& state) { canned_cycles(state, make(count)); };
            add_benchmark(fmt::format("rs274/{}/{}", name, count), measure)->Iterations(1)->UseManualTime();
        }
    }
    for (const std::string& name : sample_names()) {
        add_benchmark("passes/" + name, [name](auto& state) { more_passes(state, name); })->Iterations(1);
    }
    return true;
}();

}  // namespace
}  // namespace turnery::test
