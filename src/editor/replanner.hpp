// Plans and checks on a thread of its own. A newer request abandons the one under way.
#pragma once

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

#include "motion/timeline.hpp"
#include "report/report.hpp"

namespace turnery {

struct Plan {
    std::shared_ptr<const Job> job;  // null if there is none, and then `error` says why
    std::shared_ptr<const Timeline> timeline;
    JobTimes times;
    std::string error;
    std::size_t error_line = 0;  // of a program
};

class Replanner {
public:
    using Work = std::function<Job(const Progress&)>;

    /// `done` is called on the planning thread, with the number that `request` returned.
    explicit Replanner(std::function<void(std::uint64_t, Plan)> done);
    Replanner(const Replanner&) = delete;
    Replanner& operator=(const Replanner&) = delete;
    ~Replanner();

    std::uint64_t request(Work work, Machine machine);

private:
    void serve(const std::stop_token& stop);

    std::function<void(std::uint64_t, Plan)> done_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    Work work_;
    Machine machine_;
    std::atomic<std::uint64_t> latest_ = 0;
    std::jthread thread_;
};

}  // namespace turnery
