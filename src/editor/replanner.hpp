// Plans and checks on a thread of its own. A newer request abandons the one under way.
#pragma once

#include <atomic>
#include <condition_variable>
#include <memory>
#include <mutex>
#include <thread>

#include "editor/concerns.hpp"
#include "motion/timeline.hpp"
#include "report/report.hpp"

namespace turnery {

struct Plan {
    std::shared_ptr<const Job> job;    // null if there is none, and then `error` says why
    std::shared_ptr<const Job> first;  // the same, unless that is a second set-up
    std::shared_ptr<const Timeline> timeline;
    JobTimes times;
    std::string error;
    std::size_t error_line = 0;         // of a program
    std::map<std::size_t, Cure> cures;  // these are found later
};

class Replanner {
public:
    struct Work {
        Part part;
        int setup = 1;
        std::vector<Tool> library;
        Machine machine;
        std::shared_ptr<const Bar> bar;
    };

    /// Both are called on the planning thread, with the number that `request` returned.
    struct Listener {
        std::function<void(std::uint64_t, Path)> drafted;  // before the check
        std::function<void(std::uint64_t, Plan)> done;     // and again, with any cures
    };

    explicit Replanner(Listener listener);
    Replanner(const Replanner&) = delete;
    Replanner& operator=(const Replanner&) = delete;
    ~Replanner();

    std::uint64_t request(Work work);

private:
    void serve(const std::stop_token& stop);
    void answer(std::uint64_t number, const Work& work, const std::stop_token& stop);

    Listener tell_;
    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::optional<Work> work_;
    std::atomic<std::uint64_t> latest_ = 0;
    std::jthread thread_;
};

}  // namespace turnery
