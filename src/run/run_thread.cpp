#include "run/run_thread.hpp"

#include <chrono>

namespace turnery {

RunThread::RunThread(RunControl control)
    : control_(std::move(control)), thread_([this](const std::stop_token& stop) { poll_until(stop); }) {}

RunThread::~RunThread() {
    thread_.request_stop();
    thread_.join();
    control_.stop();
}

void RunThread::poll_until(const std::stop_token& stop) {
    using Clock = std::chrono::steady_clock;
    constexpr double longest_leap = 2;  // seconds of a hurried simulation per poll, so that a stop gets its turn
    double now = 0;
    for (Clock::time_point last = Clock::now(); !stop.stop_requested();) {
        std::this_thread::sleep_for(std::chrono::milliseconds(1));
        const std::scoped_lock lock(mutex_);
        const Clock::time_point time = Clock::now();
        const double passed = std::chrono::duration<double>(time - last).count();
        last = time;
        const bool hurried = pace_ != 1 && control_.status().state == RunState::running;
        now += hurried ? std::min(passed * pace_, longest_leap) : passed;
        control_.poll(now);
    }
}

}  // namespace turnery
