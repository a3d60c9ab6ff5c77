// Polls run control on a thread of its own, so that a busy window never starves the machine.
#pragma once

#include <atomic>
#include <mutex>
#include <thread>

#include "run/run_control.hpp"

namespace turnery {

class RunThread {
public:
    /// The thread first calls `prepare`.
    explicit RunThread(RunControl control, const std::function<void()>& prepare = {});
    RunThread(const RunThread&) = delete;
    RunThread& operator=(const RunThread&) = delete;

    /// Stops the machine first.
    ~RunThread();

    /// Calls `work(control)` between polls. Keep it short: the machine waits for it.
    template <typename Work>
    auto with(const Work& work) {
        const std::scoped_lock lock(mutex_);
        return work(control_);
    }

    [[nodiscard]] RunStatus status() {
        return with([](const RunControl& control) { return control.status(); });
    }

    /// How fast the clock runs during a cut. Only a simulated lathe may be given anything but 1.
    void set_pace(double pace) { pace_ = pace; }

private:
    void poll_until(const std::stop_token& stop);

    std::mutex mutex_;
    RunControl control_;
    std::atomic<double> pace_ = 1;
    std::jthread thread_;
};

}  // namespace turnery
