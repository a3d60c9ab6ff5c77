// What a G-code file keeps beside its code, listed once for writing and reading.
#pragma once

#include <functional>
#include <span>
#include <string>

#include "part/part.hpp"

namespace turnery {

struct ProgramKey {
    std::string name;                             // in upper case, with hyphens
    std::function<std::string(const Part&)> get;  // exact, and in characters that no controller acts on

    /// Throws InputError, with the cause but not the place, if the text cannot be read.
    std::function<void(Part&, std::string_view)> set;
};

/// In the order in which they are written.
std::span<const ProgramKey> program_keys();

/// A key as it is listed, however it was typed: "stock_diameter" is STOCK-DIAMETER.
std::string as_program_key(std::string_view typed);

}  // namespace turnery
