// A line to a controller. Nothing waits. Both functions throw LineError once the other end has gone.
#pragma once

#include <string>
#include <string_view>

#include "text/message.hpp"

namespace turnery {

class LineError : public UnsafeError {
public:
    using UnsafeError::UnsafeError;
};

class Line {
public:
    virtual ~Line() = default;
    virtual void write(std::string_view bytes) = 0;

    /// All that has come since the last call.
    virtual std::string read() = 0;
};

}  // namespace turnery
