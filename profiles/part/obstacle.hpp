// A refusal that the search for a process can tell from others, and so explain or get round.
#pragma once

#include "text/message.hpp"

namespace turnery {

class Obstacle : public InputError {
public:
    enum class Kind { nothing_to_grip, no_room_at_this_speed };
    Obstacle(const std::string& message, Kind which, double slower_rpm = 0)
        : InputError(message), kind(which), rpm(slower_rpm) {}

    Kind kind;
    double rpm;  // at which a thread would have room
};

}  // namespace turnery
