// Drives a lathe through Grbl 1.1, grblHAL or FluidNC. It changes none of the controller's settings or offsets.
// grbl_drive.cpp carries out run control's commands; grbl_drive_replies.cpp acts on what the controller says.
#pragma once

#include "controllers/grbl_hold.hpp"
#include "controllers/grbl_overrides.hpp"
#include "controllers/grbl_survey.hpp"
#include "controllers/slack_follower.hpp"

namespace turnery {

class GrblDrive : public Drive {
public:
    /// It is not ready until it has been polled and `connected` says so.
    GrblDrive(Machine machine, std::unique_ptr<Line> line);

    [[nodiscard]] bool connected() const { return stage_ == Stage::idle; }
    [[nodiscard]] const std::string& fault() const { return fault_; }
    [[nodiscard]] bool heard_anything() const { return link_.heard_anything(); }

    /// It is of the Grbl family, though it may still be starting.
    [[nodiscard]] bool recognised() const { return named_firmware_ || !state_.name.empty(); }

    void poll(double now) override;
    [[nodiscard]] DriveStatus status() const override;
    [[nodiscard]] const Machine& machine() const override { return machine_; }
    [[nodiscard]] Abilities abilities() const override {
        return settings_.value_or(GrblSettings{}).abilities(machine_);
    }
    double pace_for(const Path& path, double most_feed_share) override;
    void follow(const CheckedPath& path) override;
    void jog(const Jog& jog) override;
    void hold() override;
    void resume() override;
    void abandon() override;
    void halt() override;
    void set_feed_share(double share) override;
    void set_outputs(const Outputs& outputs) override;
    void set_tip(Axis axis, double mm) override;
    void set_last_move(Axis axis, Direction direction) override;
    void home() override;
    void clear_alarm() override;

private:
    // Searching, resetting, unlocking and homing may run the controller's start-up lines or macros, so each leads to a
    // survey. So does waiting, as something else may have talked to the controller since the last one.
    enum class Stage { searching, resetting, unlocking, homing, waiting, surveying, streaming, jogging, idle, lost };

    void take(const GrblReply& reply);
    void take_error(int number);
    void take_alarm(int number);
    void take_welcome();
    void take_status(const GrblReply& reply);
    void take_place(const GrblReply& reply);
    void work(double now);
    [[nodiscard]] std::string spindle_fault(const GrblSurvey& survey) const;
    void begin_survey();
    void go_on_surveying(GrblSurvey& survey);
    bool accept(const GrblSurvey& survey);
    void end_survey();
    void end_motion();
    void give_up_if_stuck();

    void stream(const Path& path);
    [[nodiscard]] Path screw_path(const Path& path);
    void require_free() const;

    void enter(Stage stage);
    void reset();
    void unlock();
    void send_now(char command);
    void raise(const std::string& alarm, bool position_lost);
    void stop_for(const std::string& alarm, bool position_lost);
    void lose_place();
    [[nodiscard]] std::string hold_text() const;
    [[nodiscard]] Controller::Kind firmware() const { return named_firmware_.value_or(machine_.controller.kind); }
    [[nodiscard]] bool in_a_cut() const { return path_ || stage_ == Stage::streaming; }
    [[nodiscard]] bool at_rest() const {
        return link_.all_answered() && reports_since_busy_ > 1 && (state_.idle() || state_.locked());
    }

    Machine machine_;
    GrblLink link_;
    Stage stage_ = Stage::searching;
    bool connecting_ = true;
    bool welcomed_ = false;  // since the last reset that was asked for
    std::string fault_;      // that no command can clear
    std::string alarm_;

    std::optional<Controller::Kind> named_firmware_;  // by itself
    std::optional<GrblSettings> settings_;
    std::optional<GrblSurvey> survey_;
    GrblState state_;
    std::optional<int> lock_;  // the alarm that it is locked by, if it has said
    bool must_home_ = false;   // it stays locked until then, though the operator has cleared the alarm
    int reports_since_busy_ = 0;
    int reports_in_stage_ = 0;
    double last_progress_ = 0;  // the time at which it last did other than stand idle on lines that it has been sent

    double report_unit_ = 0;  // mm; 0 while there is no knowing what its places mean
    Point screws_;            // in the controller's machine coordinates
    std::optional<Point> work_offset_;
    SlackFollower slides_;
    bool slides_lost_ = true;  // the screws have moved unseen
    Point zero_;               // the tip, less the slides
    PerAxis<bool> on_limit_;
    int position_losses_ = 0;

    std::optional<Path> path_;          // that is still to be sent
    Point path_end_;                    // of the screws
    std::vector<std::size_t> origins_;  // of each move that is sent
    std::size_t move_ = 0;
    GrblHold hold_;
    GrblOverrides overrides_;
    Outputs outputs_;
    double rpm_at_path_end_ = 0;
    std::optional<double> reported_rpm_;
    double spindle_share_ = 1;                 // of the controller's own override
    std::optional<double> spindle_ready_ = 0;  // the time; none until the controller has taken the line that starts it
};

}  // namespace turnery
