// The largest drawings that are read. Past these, a file is refused before the work is done.
#pragma once

#include <cstddef>

namespace turnery::limits {

inline constexpr std::size_t drawn_entities = 400'000;  // in the file, and again with every block in place
inline constexpr std::size_t entity_tags = 2'000'000;   // in one of them
inline constexpr std::size_t drawn_texts = 20'000;      // dimensions included
inline constexpr int block_depth = 16;
inline constexpr std::size_t curve_samples = 5'000'000;  // along all splines and ellipses
inline constexpr std::size_t near_pairs = 20'000'000;    // of lines whose bounds meet
inline constexpr std::size_t line_contacts = 2'000'000;  // places where the end of a line touches another
inline constexpr std::size_t line_crossings = 200'000;   // each costs far more, as it makes two new pieces of line
inline constexpr std::size_t views = 200;                // only the largest clusters of a sheet are tried as the part

}  // namespace turnery::limits
