// What the operator should know of a job that is safe to cut.
#pragma once

#include "job/operations.hpp"
#include "verifier/check.hpp"

namespace turnery {

std::vector<std::string> warnings_for(const Setup& setup, const Path& path, const CheckReport& check,
                                      const std::vector<Tool>& library);

}  // namespace turnery
