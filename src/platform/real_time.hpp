// What a program that drives a machine asks of the computer. Each is only a request: without it, the board brakes.
#pragma once

namespace turnery {

/// For the calling thread, and not for any that it starts.
void ask_for_priority();

/// Keeps the computer from sleeping for as long as it lives, or this process does.
class StayAwake {
public:
    StayAwake();
    StayAwake(const StayAwake&) = delete;
    StayAwake& operator=(const StayAwake&) = delete;
    ~StayAwake();

private:
    int pipe_ = -1;
    int child_ = 0;
};

}  // namespace turnery
