#include "cli/pulse_file.hpp"

#include "cli/commands.hpp"
#include "motion/course.hpp"
#include "text/limits.hpp"

namespace turnery {

PulseFile::PulseFile(const Arguments& arguments, const Machine& machine, const Path& path, Point tip,
                     PerAxis<Direction> last_moves) {
    if (arguments.pulses.empty()) return;
    protect_inputs(arguments, arguments.pulses);
    const std::string ending = ending_of(arguments.pulses);
    if (ending != ".csv" && ending != ".vcd" && !ending.empty()) {
        throw InputError(tr("{}: a pulse log's name ends in .csv or .vcd", arguments.pulses));
    }
    const PerAxis<Steps> pulses = nominal_course(path, machine).pulses;
    if (pulses.z + pulses.x > limits::logged_pulses) {
        throw InputError(
            tr("the job has {} pulses, and the limit for a log is {}", pulses.z + pulses.x, limits::logged_pulses));
    }
    file_.emplace(arguments.pulses);
    Signals signals = machine.signals;
    signals.form = arguments.pulse_form.value_or(signals.form);
    log_ = ending == ".vcd" ? vcd_log(file_->stream(), signals, last_moves)
                            : csv_log(file_->stream(), tip, last_moves,
                                      arguments.pulse_form.value_or(Signals::Form::step_direction));
}

PulseWatcher PulseFile::watcher() {
    if (!log_) return {};
    return [this](const Pulse& pulse) { log_->add(pulse); };
}

void PulseFile::commit() {
    if (!log_) return;
    log_->finish();
    file_->commit();
}

}  // namespace turnery
