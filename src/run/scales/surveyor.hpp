// Takes one slide out and back, and reads its scale at each stop. At rest, the adapter's delay plays no part.
#pragma once

#include "run/drive.hpp"

namespace turnery {

class Surveyor {
public:
    /// `start` is the slide's count in mm. Throws InputError if the plan's distance will not do.
    Surveyor(const SurveyPlan& plan, const Machine& machine, double start);

    void read(double now, double mm);

    /// Only with the slide at rest. The next move, once this stop has been read.
    /// Throws UnsafeError if the readings do not agree.
    std::optional<Jog> next(double now, double counted);

    [[nodiscard]] bool done() const { return taken_ == stops_.size(); }
    [[nodiscard]] double progress() const { return static_cast<double>(taken_) / static_cast<double>(stops_.size()); }
    [[nodiscard]] const Survey& survey() const { return survey_; }

private:
    [[nodiscard]] double steady_reading();

    Survey survey_;
    double start_;
    double speed_;
    double settling_;  // seconds
    double flicker_;   // mm
    std::vector<double> stops_;
    std::size_t taken_ = 0;
    bool started_ = false;
    std::optional<double> rested_at_;
    std::vector<double> readings_;
};

}  // namespace turnery
