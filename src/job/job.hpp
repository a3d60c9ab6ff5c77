// A part that is planned, or a program that is read, and checked. Programs and runs take their moves from here, so none
// can skip the check.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "job/problems.hpp"
#include "stepper/machine.hpp"
#include "verifier/check.hpp"

namespace turnery {

/// One phase, or with none given the whole job.
using Phases = std::optional<Phase>;

class Job {
public:
    /// Plans and checks. `travel` is that of the machine, if one is named.
    /// Throws InputError for a part that cannot be planned; a failed check is reported by `check`.
    explicit Job(Part part, const Origin& origin = {}, std::optional<Point> travel = std::nullopt,
                 const Progress& progress = {});

    [[nodiscard]] const Part& part() const { return part_; }
    [[nodiscard]] const JobSetup& setup() const { return setup_; }
    [[nodiscard]] const CheckReport& check() const { return check_; }

    /// For drawing and timing only: it may have failed the check.
    [[nodiscard]] const Path& planned_path() const { return path_; }

    /// The moves to export or run. Throws UnsafeError, with the faults, unless the whole job passed the check.
    [[nodiscard]] Path proven_path(Phases phases = std::nullopt) const;

    /// The same, for a run: a program is come at from outside the bar, as a planned part is.
    [[nodiscard]] Path proven_run(Phases phases = std::nullopt) const;

    /// How a program gets to its start.
    [[nodiscard]] const std::vector<Placing>& placings() const { return placings_; }

    /// What the operator should know before cutting, such as material out of the tool's reach.
    [[nodiscard]] std::vector<std::string> warnings() const;

private:
    [[nodiscard]] Path with_approach() const;

    Part part_;
    JobSetup setup_;
    Path path_;
    CheckReport check_;
    std::vector<Placing> placings_;
    std::vector<std::string> assumptions_;
};

}  // namespace turnery
