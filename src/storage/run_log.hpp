// The record of cuts on real machines: one SQLite table, a row for each.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace turnery {

struct LoggedRun {
    std::string ended;  // UTC; filled in by the log
    std::string part;
    std::string machine;
    std::string cut;      // rough, finish, all or dry run
    std::string outcome;  // completed, stopped or alarm
    double seconds = 0;
};

/// runs.sqlite in the user's configuration folder.
std::filesystem::path run_log_file();

/// Both throw InputError if the log cannot be used.
void log_run(const std::filesystem::path& file, const LoggedRun& entry);
std::vector<LoggedRun> logged_runs(const std::filesystem::path& file);

}  // namespace turnery
