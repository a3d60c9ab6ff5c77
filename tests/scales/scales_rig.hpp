// Run control with scales and maps, on a lathe that may differ from its machine file, with a clock that the test turns.
#pragma once

#include "run/run_control.hpp"
#include "simulation/simulated_adapter.hpp"
#include "support/lathe_rig.hpp"
#include "virtual_board/faulty_line.hpp"

namespace turnery::test {

/// The reference lathe, with scales that read 0.005 mm. That on X counts backwards.
Machine scaled_lathe();

/// Polls an adapter that reads `bytes()` into a drive, once it is ready. `wait` lets time pass, and returns it.
std::shared_ptr<Drive> with_scales(std::shared_ptr<Drive> drive, std::function<std::string()> bytes,
                                   const std::function<double()>& wait);

class ScalesRig {
public:
    /// The host is told of `believed`. The metal is as `real` says, with each slide at place 0 of its map.
    explicit ScalesRig(const Machine& believed = scaled_lathe(), const Machine& real = scaled_lathe(),
                       const std::string& rows = "convex,2,4,8\ncone,4,,9\ncylinder,4");

    void run_for(double seconds);

    /// Until it is idle or in alarm. Returns the seconds that took.
    double run();
    void jog(Axis axis, double distance, double speed);
    void start() const;

    [[nodiscard]] RunStatus status() const { return control->status(); }
    [[nodiscard]] std::string alarm() const { return status().drive.alarm; }

    std::shared_ptr<const Job> job;
    SimulatedLathe metal;
    SimulatedAdapter adapter;
    FaultyLine cable;
    PerAxis<bool> stalled;
    std::vector<Pulse> pulses;
    double now = 0;
    std::shared_ptr<ModestDrive> motors;
    std::unique_ptr<RunControl> control;
};

}  // namespace turnery::test
