#include "cli/commands.hpp"
#include "cli/progress_line.hpp"
#include "cli/pulse_file.hpp"
#include "report/report.hpp"
#include "storage/machine_file.hpp"

namespace turnery {
namespace {

RunResult run_simulated(const Arguments& arguments, const Cut& cut, const Machine& machine) {
    PulseFile log(arguments, machine, cut.path, machine.place_of(machine.nearest_steps(cut.path.start)), drawn_back);
    ProgressLine progress(tr("Cutting"));
    RunResult result = rehearse(cut, machine, arguments.compensate, log.watcher(), std::ref(progress));
    log.commit();
    return result;
}

}  // namespace

void run_command(const Arguments& arguments) {
    const Machine machine = load_machine(arguments.machine.empty() ? default_machine : arguments.machine);
    const auto job = std::make_shared<const Job>(job_from(arguments, machine.travel()));
    const RunResult result = run_simulated(arguments, prepare_cut(job, {arguments.phases}), machine);
    print(arguments.json ? run_json(*job, result) : run_text(*job, result));
}

}  // namespace turnery
