// Opens a part from any kind of file that can hold one.
#pragma once

#include <filesystem>
#include <optional>

#include "job/problems.hpp"

namespace turnery {

struct OpenedPart {
    Part part;
    Origin origin;
};

/// `units` is what the user said that bare numbers are in, and becomes the part's units. The part is not checked.
OpenedPart open_part(const std::filesystem::path& path, std::optional<Units> units = std::nullopt);

}  // namespace turnery
