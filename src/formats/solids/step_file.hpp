// Reads and writes STEP through turnery-step, so that Open CASCADE is loaded only for that, and cannot hang or crash
// us.
#pragma once

#include <string>
#include <string_view>

#include "outlines/reading.hpp"
#include "solids/handover.hpp"

namespace turnery::solids {

bool looks_like_step(std::string_view bytes);

/// Its bodies are welded, and in mm. Throws InputError.
StepModel parse_step(std::string_view bytes, const ReadingProgress& progress);

/// Throws InputError.
std::string step_text(StepSection section);

}  // namespace turnery::solids
