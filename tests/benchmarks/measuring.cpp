#include "measuring.hpp"

#include <malloc.h>
#include <sys/resource.h>

#include <fstream>
#include <stdexcept>

namespace turnery::test {
namespace {

double seconds_used(int who) {
    rusage usage{};
    getrusage(who, &usage);
    return static_cast<double>(usage.ru_utime.tv_sec + usage.ru_stime.tv_sec) +
           static_cast<double>(usage.ru_utime.tv_usec + usage.ru_stime.tv_usec) * 1e-6;
}

double megabytes_of(const std::string& field) {
    std::ifstream status("/proc/self/status");
    for (std::string line; std::getline(status, line);) {
        if (line.starts_with(field)) return std::stod(line.substr(field.size())) * 1024 / 1e6;
    }
    throw std::runtime_error("the kernel does not report " + field);
}

}  // namespace

double own_seconds() { return seconds_used(RUSAGE_SELF); }
double children_seconds() { return seconds_used(RUSAGE_CHILDREN); }

double time_rounds(benchmark::State& state, const std::function<void()>& work) {
    const double began = own_seconds();
    while (state.KeepRunning()) work();
    return (own_seconds() - began) / static_cast<double>(state.iterations());
}

double memory_now() { return megabytes_of("VmRSS:"); }
double peak_memory() { return megabytes_of("VmHWM:"); }

void forget_peak_memory() {
    malloc_trim(0);                               // what earlier benchmarks freed would still count as resident
    std::ofstream("/proc/self/clear_refs") << 5;  // the kernel's code for resetting the peak
}

void Figures::show(const std::string& name, double value) { state_.counters[name] = value; }
void Figures::at_most(const std::string& name, double value, double target) { judge(name, value, value <= target); }
void Figures::at_least(const std::string& name, double value, double target) { judge(name, value, value >= target); }

void Figures::judge(const std::string& name, double value, bool met) {
    show(name, value);
    if (!met) missed_ += " " + name;
    state_.SetLabel(missed_.empty() ? "met" : "MISSED:" + missed_);
}

benchmark::internal::Benchmark* add_benchmark(const std::string& name,
                                              const std::function<void(benchmark::State&)>& measure) {
    const auto guarded = [measure](benchmark::State& state) {
        try {
            measure(state);
        } catch (const std::exception& error) {
            state.SkipWithError(error.what());
        }
    };
    return benchmark::RegisterBenchmark(name.c_str(), guarded)->Unit(benchmark::kMillisecond);
}

}  // namespace turnery::test
