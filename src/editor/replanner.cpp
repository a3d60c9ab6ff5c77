#include "editor/replanner.hpp"

#include <utility>

#include "board/board_settings.hpp"
#include "job/process/search.hpp"

namespace turnery {
namespace {

struct Abandoned {};

constexpr std::chrono::milliseconds lull{250};  // in the typing, before time is spent on cures

// A thread that the board would refuse at the start is better found now.
MachineLimits limits_of(const Machine& machine) {
    MachineLimits limits = machine.limits();
    if (machine.spindle.index && machine.controller.kind == Controller::Kind::turnery)
        limits.z_speed = for_threads(machine).top_speed(Axis::z);
    return limits;
}

}  // namespace

Replanner::Replanner(Listener listener)
    : tell_(std::move(listener)), thread_([this](const std::stop_token& stop) { serve(stop); }) {}

Replanner::~Replanner() { ++latest_; }

std::uint64_t Replanner::request(Work work) {
    const std::scoped_lock lock(mutex_);
    work_ = std::move(work);
    wake_.notify_one();
    return ++latest_;
}

void Replanner::answer(std::uint64_t number, const Work& work, const std::stop_token& stop) {
    const Shop shop{limits_of(work.machine), work.library, work.bar};
    const Progress while_wanted = [&](double) {
        if (latest_ != number) throw Abandoned{};
    };
    const auto shown_of = [&](const std::shared_ptr<const Job>& first) {
        return work.setup == 2 && first->second() ? first->second() : first;
    };
    const auto first = std::make_shared<const Job>(
        job_for(work.part, {}, shop, while_wanted, [&](const Setup& setup, const Path& path) {
            if (std::max(setup.number, 1) == work.setup) tell_.drafted(number, path);
        }));
    const std::shared_ptr<const Job> job = shown_of(first);
    Plan plan{job, first, std::make_shared<Timeline>(nominal_course(job->planned_path(), work.machine)),
              times_of(*job, work.machine)};
    tell_.done(number, plan);
    if (std::unique_lock lock(mutex_); wake_.wait_for(lock, stop, lull, [&] { return work_.has_value(); })) return;
    try {
        plan.cures = cures_for(*job, work.library, [&](const Part& part) {
            return *shown_of(std::make_shared<const Job>(job_for(part, {}, shop, while_wanted)));
        });
    } catch (const std::exception&) {
        plan.cures.clear();  // the plan stands
    }
    tell_.done(number, plan);
}

void Replanner::serve(const std::stop_token& stop) {
    while (!stop.stop_requested()) {
        std::unique_lock lock(mutex_);
        if (!wake_.wait(lock, stop, [&] { return work_.has_value(); })) return;
        const Work work = *std::exchange(work_, std::nullopt);
        const std::uint64_t number = latest_;
        lock.unlock();
        try {
            answer(number, work, stop);
        } catch (const Abandoned&) {
            continue;
        } catch (const ProgramError& error) {
            tell_.done(number, {.error = error.what(), .error_line = error.line});
        } catch (const std::exception& error) {
            tell_.done(number, {.error = error.what()});
        }
    }
}

}  // namespace turnery
