// Shows on standard error that long work is going on. Short work shows nothing.
#pragma once

#include <chrono>
#include <string>

namespace turnery {

class ProgressLine {
public:
    explicit ProgressLine(std::string label);
    ProgressLine(const ProgressLine&) = delete;
    ProgressLine& operator=(const ProgressLine&) = delete;
    ~ProgressLine();

    void operator()(double share);

private:
    std::string label_;
    bool terminal_;
    bool shown_ = false;
    std::chrono::steady_clock::time_point due_;
};

}  // namespace turnery
