// The file that --pulses asks for.
#pragma once

#include "cli/arguments.hpp"
#include "motion/pulse_log.hpp"
#include "platform/files.hpp"
#include "run/drive.hpp"

namespace turnery {

class PulseFile {
public:
    /// Does nothing if no file is asked for. Throws InputError if the name has the wrong ending, the file cannot be
    /// made, or the path has more pulses than a log may hold.
    PulseFile(const Arguments& arguments, const Machine& machine, const Path& path, Point tip,
              PerAxis<Direction> last_moves);

    [[nodiscard]] PulseWatcher watcher();
    void commit();

private:
    std::optional<NewFile> file_;
    std::unique_ptr<PulseLog> log_;
};

}  // namespace turnery
