// Processor time, memory and targets, measured so that other work on the computer changes them little.
#pragma once

#include <benchmark/benchmark.h>

#include <functional>
#include <string>

namespace turnery::test {

/// Runs the benchmark's loop. Returns the processor seconds of one round, on all threads.
double time_rounds(benchmark::State& state, const std::function<void()>& work);

/// Processor seconds so far, of this process and of the programs that it has waited for.
double own_seconds();
double children_seconds();

/// Resident memory of this process in MB: now, and the most since `forget_peak_memory`.
double memory_now();
double peak_memory();
void forget_peak_memory();

/// Shows a figure beside the benchmark's time, and in its label whether all of its targets were met.
class Figures {
public:
    explicit Figures(benchmark::State& state) : state_(state) {}

    void show(const std::string& name, double value);
    void at_most(const std::string& name, double value, double target);
    void at_least(const std::string& name, double value, double target);

private:
    void judge(const std::string& name, double value, bool met);

    benchmark::State& state_;
    std::string missed_;
};

/// Adds a benchmark. One that throws shows the message in place of its figures, and the others still run.
benchmark::internal::Benchmark* add_benchmark(const std::string& name,
                                              const std::function<void(benchmark::State&)>& measure);

}  // namespace turnery::test
