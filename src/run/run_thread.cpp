#include "run/run_thread.hpp"

#include <chrono>

namespace turnery {

RunThread::RunThread(RunControl control, const std::function<void()>& prepare) : control_(std::move(control)) {
    control_.poll(steady_seconds());
    thread_ = std::jthread([this, prepare](const std::stop_token& stop) {
        if (prepare) prepare();
        poll_until(stop);
    });
}

RunThread::~RunThread() {
    thread_.request_stop();
    thread_.join();
    control_.stop();
    // A controller gives up on a silent host in any case, but the stop should not wait for that.
    while (!control_.status().drive.settled) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        control_.poll(steady_seconds());
    }
}

void RunThread::poll_until(const std::stop_token& stop) {
    constexpr double longest_leap = 2;  // seconds of a hurried simulation per poll, so that a stop gets its turn
    double gained = 0;
    for (double last = steady_seconds(); !stop.stop_requested();) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        const std::scoped_lock lock(mutex_);
        const double now = steady_seconds();
        if (pace_ != 1 && control_.status().state == RunState::running)
            gained += std::min((now - last) * (pace_ - 1), longest_leap);
        last = now;
        control_.poll(now + gained);
    }
}

}  // namespace turnery
