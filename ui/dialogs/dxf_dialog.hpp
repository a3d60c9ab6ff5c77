// Shows how a DXF drawing will be read, and lets the operator settle what it leaves open.
#pragma once

#include <filesystem>
#include <optional>

#include "part/part.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// Nothing if the operator cancelled.
std::optional<Part> import_drawing(wxWindow* parent, const std::filesystem::path& file);

}  // namespace turnery::ui
