// A drive with linear scales on its slides. They can stop it, and never steer it: no reading has a say in any pulse.
#pragma once

#include "run/scales/drive_wrapper.hpp"
#include "run/scales/scale_adapter.hpp"
#include "run/scales/scale_readout.hpp"
#include "run/scales/stall_watch.hpp"
#include "run/scales/surveyor.hpp"

namespace turnery {

class WatchedDrive : public DriveWrapper {
public:
    /// The adapter has been polled until it is ready, on the clock that this drive will be polled by.
    WatchedDrive(std::shared_ptr<Drive> inner, ScaleAdapter adapter);

    void poll(double now) override;
    [[nodiscard]] DriveStatus status() const override;
    void follow(const CheckedPath& path) override;
    void jog(const Jog& jog) override;
    void hold() override;
    void resume() override;
    void halt() override;
    void set_outputs(const Outputs& outputs) override;
    void set_tip(Axis axis, double mm) override;
    void shift_tip(Axis axis, double by) override;
    void survey(const SurveyPlan& plan) override;
    void home() override;
    void clear_alarm() override;

private:
    [[nodiscard]] double counted(Axis axis) const { return along(axis, inner().status().tip) - renamed_[axis]; }
    void watch_afresh(Axis axis);
    void take_counts(const DriveStatus& drive);
    [[nodiscard]] std::string adapter_trouble() const;
    void look_for_stalls(const DriveStatus& drive);
    void go_on_surveying(const DriveStatus& drive);
    void raise(const std::string& alarm);

    ScaleAdapter adapter_;
    PerAxis<StallWatch> watches_;
    PerAxis<ScaleReadout> readouts_;
    PerAxis<double> renamed_;  // the tip, less a count that touching off does not change
    std::string alarm_;
    double alarm_at_ = 0;
    int stalls_ = 0;

    double now_ = 0;
    DriveStatus seen_;
    PerAxis<double> moved_at_{-1e9, -1e9};
    bool adrift_ = false;  // the count means nothing until the machine is at rest, with no alarm

    std::optional<Surveyor> surveyor_;
    std::optional<Axis> loosely_watched_;  // since its survey began, until it is at rest after it
    std::shared_ptr<const Survey> last_survey_;
};

}  // namespace turnery
