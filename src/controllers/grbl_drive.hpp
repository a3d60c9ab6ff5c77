// Drives a lathe through Grbl 1.1, grblHAL or FluidNC. It changes none of the controller's settings or offsets.
#pragma once

#include "controllers/grbl_link.hpp"
#include "controllers/slack_follower.hpp"
#include "run/drive.hpp"

namespace turnery {

class GrblDrive : public Drive {
public:
    /// It is not ready until it has been polled and `connected` says so.
    GrblDrive(Machine machine, std::unique_ptr<Line> line);

    [[nodiscard]] bool connected() const { return stage_ == Stage::idle; }
    [[nodiscard]] const std::string& fault() const { return fault_; }
    [[nodiscard]] bool heard_anything() const { return link_.heard_anything(); }

    void poll(double now) override;
    [[nodiscard]] DriveStatus status() const override;
    [[nodiscard]] const Machine& machine() const override { return machine_; }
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
    enum class Stage { searching, reading_settings, idle, waiting, streaming, jogging, homing, resetting, lost };

    void take(const GrblReply& reply);
    void take_status(const GrblReply& reply);
    void take_welcome();
    void work();
    void stream();
    void adjust_override();
    void reset();
    void send_now(char command);
    void raise(const std::string& alarm, bool position_lost);
    [[nodiscard]] bool at_rest() const {
        return link_.all_answered() && reports_since_busy_ > 1 && (state_ == "Idle" || state_.starts_with("Alarm"));
    }
    [[nodiscard]] Path screw_path(const Path& path);

    Machine machine_;
    GrblLink link_;
    Stage stage_ = Stage::searching;
    std::string fault_;  // that no command can clear
    std::string alarm_;

    std::string state_;
    int reports_since_busy_ = 0;
    double report_unit_ = 1;
    Point slack_;
    Point screws_;  // in the controller's machine coordinates
    std::optional<Point> work_offset_;
    SlackFollower slides_;
    Point zero_;  // the tip, less the slides
    PerAxis<bool> on_limit_;
    bool welcomed_ = false;  // since the last reset that was asked for

    Path path_;
    std::vector<std::size_t> origins_;  // of each move that is sent
    std::size_t move_ = 0;
    bool holding_ = false;
    Outputs outputs_;
    int wanted_override_ = 100;
    std::optional<int> override_;
    int position_losses_ = 0;
    int hold_presses_ = 0;
    int start_presses_ = 0;
};

}  // namespace turnery
