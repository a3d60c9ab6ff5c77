// Turns a part into a job that can be planned, or says where it falls short.
#pragma once

#include <string>
#include <vector>

#include "profiles/setup.hpp"

namespace turnery {

/// Where a part came from, for messages.
struct Origin {
    std::string file;
    std::vector<std::size_t> rows;  // of each segment, if it came from a table
};

/// Throws InputError for the first mistakes in the part. A blank stock diameter is not one.
void require_sound(const Part& part, const Origin& origin = {});

/// Throws InputError if the part is not sound, or has no stock diameter.
JobSetup setup_of(const Part& part, const Origin& origin = {});

}  // namespace turnery
