// What the operator has still to do before a job can be cut on a real lathe.
#pragma once

#include "job/job.hpp"
#include "run/run_status.hpp"

namespace turnery {

struct ToDo {
    enum class Kind { connect, home, place_screw, touch_off, measure };

    Kind kind = Kind::connect;
    std::string text;
    std::optional<Tool> tool;  // to do it with

    bool operator==(const ToDo&) const = default;
};

/// In order. `status` is null until a real lathe is connected, and `job` while there is none.
std::vector<ToDo> still_to_do(const RunStatus* status, const Job* job, const Machine& machine,
                              const std::vector<Tool>& library);

}  // namespace turnery
