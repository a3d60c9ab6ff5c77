// Writes each cut to the run log on a thread of its own, so that a slow disk never holds up a stop.
#pragma once

#include <future>

#include "run/run_control.hpp"

namespace turnery {

class RunRecorder {
public:
    explicit RunRecorder(std::string machine) : machine_(std::move(machine)) {}

    /// To give to run control. The recorder must outlive it.
    [[nodiscard]] RunControl::Recorder recorder();

    /// Waits for what is being written. Why the log could not be kept, or nothing if it was.
    std::string failure();

private:
    std::string machine_;
    std::future<std::string> writing_;
};

}  // namespace turnery
