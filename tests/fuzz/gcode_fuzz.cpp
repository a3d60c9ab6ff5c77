// The interpreter, and the writer on whatever it accepts.
#include "fuzz.hpp"
#include "gcode/writer.hpp"
#include "verifier/gate.hpp"

void feed(const std::string& bytes) {
    using namespace turnery;
    const Program program = read_program({bytes, dialects.at(bytes.size() % dialects.size())});
    for (const Move& move : program.path.moves) require(std::isfinite(move.curve.length()));
    const std::optional<CheckedPath> checked = Gate::admit_job(program.path, Setup{}).second;
    if (!checked) return;
    program_text(*checked, {.dialect = dialects.at(bytes.size() / 4 % dialects.size()),
                            .units = program.units,
                            .placings = program.placings});
}
