#include "editor/replanner.hpp"

#include <utility>

namespace turnery {
namespace {

struct Abandoned {};

}  // namespace

Replanner::Replanner(std::function<void(std::uint64_t, Plan)> done)
    : done_(std::move(done)), thread_([this](const std::stop_token& stop) { serve(stop); }) {}

Replanner::~Replanner() { ++latest_; }

std::uint64_t Replanner::request(Work work, Machine machine) {
    const std::scoped_lock lock(mutex_);
    work_ = std::move(work);
    machine_ = std::move(machine);
    wake_.notify_one();
    return ++latest_;
}

void Replanner::serve(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, stop, [&] { return work_ != nullptr; })) return;
        const Work work = std::exchange(work_, nullptr);
        const Machine machine = machine_;
        const std::uint64_t number = latest_;
        lock.unlock();
        try {
            const auto job = std::make_shared<const Job>(work([&](double) {
                if (latest_ != number) throw Abandoned{};
            }));
            done_(number, {job, std::make_shared<Timeline>(nominal_course(job->planned_path(), machine)),
                           times_of(*job, machine)});
        } catch (const Abandoned&) {
            continue;
        } catch (const ProgramError& error) {
            done_(number, {.error = error.what(), .error_line = error.line});
        } catch (const std::exception& error) {
            done_(number, {.error = error.what()});
        }
    }
}

}  // namespace turnery
