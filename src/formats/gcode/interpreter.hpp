// Reads a lathe program into a path. Whatever would affect motion and is not understood is refused.
#pragma once

#include <string>
#include <vector>

#include "motion/axis.hpp"
#include "part/part.hpp"
#include "text/message.hpp"

namespace turnery {

class ProgramError : public InputError {
public:
    ProgramError(std::size_t where, const std::string& cause)
        : InputError(tr("line {}: {}", where, cause)), line(where) {}
    std::size_t line;
};

/// A rapid made before both slides are at known places.
struct Placing {
    PerAxis<std::optional<double>> to;
    PerAxis<bool> home;
};

struct Program {
    std::vector<Placing> placings;
    Path path;  // starts where the placings end; all its passes count as roughing
    Units units = Units::mm;
    std::vector<std::string> assumptions;  // that the operator should know of
};

struct ProgramSurroundings {
    Units units = Units::mm;     // until the program says
    Point clear_of{-1e9, -1e9};  // the corner of the bar

    /// Where G28 goes, if that is known. If not, a place clear of the bar and of every move stands in for it.
    std::optional<Point> home;
};

/// Throws ProgramError.
Program read_program(const ProgramSource& source, const ProgramSurroundings& surroundings = {});

}  // namespace turnery
