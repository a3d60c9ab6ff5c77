#include "job/program.hpp"

#include "gcode/writer.hpp"

namespace turnery {

std::string program_for(const Job& job, Phases phases) {
    return program_text(job.proven_path(phases), {job.part().units, {job.part().name}});
}

}  // namespace turnery
