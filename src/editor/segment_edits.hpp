// Edits of a segment that take some judgement.
#pragma once

#include "part/segment_shape.hpp"

namespace turnery {

/// Whether the operator may type in a field: the kind has it, or it holds something that must be cleared.
bool is_open(const Segment& segment, Field field);

/// Whether the field is one that the operator would fill in next, and not one that follows or is rarely wanted.
bool is_asked_for(const Segment& segment, Field field);

/// Changes the kind, keeping the length and diameters that it had, and dropping what the new kind has no use for.
void change_kind(Segment& segment, SegmentKind kind, const std::optional<SegmentShape>& shape);

/// What to type in a field, in one line.
std::string hint_for(SegmentKind kind, Field field);

}  // namespace turnery
