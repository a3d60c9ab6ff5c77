// The bar and the tool at any moment of a planned job.
#pragma once

#include "editor/replanner.hpp"
#include "simulation/cut_bar.hpp"

namespace turnery {

/// A bar with a tool at it, to be drawn.
struct Snapshot {
    std::vector<Polygon> bar;  // its section above the axis
    Point tip;
    std::vector<Polygon> tool;  // about its tip: any holder, then the insert
};

Snapshot snapshot_of(const CutBar& bar, Point tip);

class Playback {
public:
    /// The plan must have a job.
    explicit Playback(Plan plan);

    [[nodiscard]] double time() const { return time_; }
    [[nodiscard]] double seconds() const { return plan_.timeline->seconds(); }
    [[nodiscard]] std::size_t move() const { return plan_.timeline->at(time_).move; }
    [[nodiscard]] std::size_t pass() const;

    void seek(double time);

    /// To the start of the next pass; or back to the start of this one, or of the one before.
    void step(bool forwards);

    [[nodiscard]] Snapshot snapshot() const;

private:
    [[nodiscard]] CutBar uncut() const;

    Plan plan_;
    CutBar bar_;
    std::size_t cut_moves_ = 0;
    double time_ = 0;
};

}  // namespace turnery
