// The run state machine, shared by the window and the command line. It decides whether the machine may move.
#pragma once

#include <memory>

#include "motion/timeline.hpp"
#include "run/cut.hpp"
#include "run/drive.hpp"
#include "run/zero.hpp"

namespace turnery {

enum class RunState {
    idle,
    jogging,  // or going to the start point
    homing,
    waiting,   // for the operator, who is told why
    dwelling,  // for the spindle to reach speed, or as the program says
    running,
    slowing,  // after a feed hold
    held,
    alarm,
};

enum class WaitingFor { nothing, cycle_start, spindle, next_block, program, tool };
enum class Outcome { completed, stopped, alarm };

struct RunStatus {
    RunState state = RunState::idle;
    DriveStatus drive;
    PerAxis<bool> zeroed;
    bool homed = false;
    bool cutting = false;  // a cut or a batch is under way, in whatever state
    WaitingFor waiting_for = WaitingFor::nothing;
    std::string prompt;              // what the operator is waited for
    std::optional<Outcome> outcome;  // of the last cut
    std::size_t passes_done = 0;     // of the whole job, on this bar
    std::size_t pass = 0;            // of the whole job
    std::size_t line = 0;            // of the program
    double progress = 0;
    double seconds = 0;
    double seconds_left = 0;
    double feed_share = 1;
    double pace = 1;  // below 1, the controller cannot keep up with the planned speeds
    int parts_made = 0;
};

/// A refusal that the operator can lift by stating something in the CutRequest.
class NeedsConfirming : public UnsafeError {
public:
    enum class What { cut_earlier, warnings };
    NeedsConfirming(What which, const std::string& reason) : UnsafeError(reason), what_is_needed(which) {}
    What what_is_needed;
};

/// Commands that are not safe now throw UnsafeError with the reason, and change nothing.
class RunControl {
public:
    /// Told of each cut as it ends.
    using Recorder = std::function<void(const Cut&, Outcome, double seconds)>;

    explicit RunControl(std::shared_ptr<Drive> drive, Recorder recorder = {});

    /// Told of each tool that is fitted, and how far its tip is from where the last one's was.
    using ToolWatcher = std::function<void(const Tool&, Point shift)>;
    void watch_tools(ToolWatcher watcher) { tool_watcher_ = std::move(watcher); }

    /// `now` is in seconds and never goes back.
    void poll(double now);
    [[nodiscard]] RunStatus status() const;

    void start(Cut cut);
    void hold();
    void resume();  // also answers a prompt
    void stop();    // at once, from any state
    void set_feed_share(double share);
    void set_single_block(bool on);

    /// A new bar is in the chuck: nothing has been cut on it.
    void new_bar();

    /// `distance` is mm of slide and `speed` mm/s. An endless jog goes on only while `keep_jogging` is called.
    void jog(Axis axis, double distance, double speed);
    void keep_jogging();
    void end_jog();

    void go_to(Point safe_point);
    void home();

    /// The main tool's tip is at `mm` (a radius for X). `last_move` is needed if the slide's slack is not yet known.
    void touch_off(Axis axis, double mm, std::optional<Direction> last_move = std::nullopt);
    void clear_alarm();

private:
    void require_idle() const;
    void require_ready() const;

    void require_confirmed(const Cut& cut) const;
    void press_buttons(const DriveStatus& drive);
    bool ask_for_tool(const Pass& pass);  // false if it is already in the post
    void fit(const std::optional<Tool>& tool);
    void forget_lift();
    void begin_cycle();
    void go_on();
    bool set_spindle_for(const Move& move);
    void follow_moves();
    void moves_done();
    void wait_for(WaitingFor what, const std::string& prompt);
    void dwell(double seconds);
    void end_cycle(Outcome outcome);
    [[nodiscard]] Outputs outputs_for(const Move& move) const;
    [[nodiscard]] std::size_t current_move() const;

    std::shared_ptr<Drive> drive_;
    Recorder recorder_;
    Zero zero_;
    DriveStatus seen_;
    RunState state_ = RunState::idle;
    double now_ = 0;
    double deadline_ = 0;  // of a dwell, or of an endless jog
    WaitingFor waiting_for_ = WaitingFor::nothing;
    std::string prompt_;
    double pace_ = 1;
    double feed_share_ = 1;
    bool single_block_ = false;

    std::optional<Cut> cut_;
    bool in_cycle_ = false;
    Path path_;  // the way to the cut's start, then the cut
    std::size_t approach_passes_ = 0;
    std::optional<Timeline> timeline_;
    std::size_t first_ = 0;  // the drive is following these moves
    std::size_t last_ = 0;
    std::optional<Spindle> spindle_;  // that is known to be up to speed
    double began_ = 0;
    double seconds_ = 0;
    std::optional<Outcome> outcome_;
    int parts_made_ = 0;

    std::optional<Path> bar_plan_;  // the job that has been cut on this bar, and how far
    std::size_t passes_done_ = 0;
    Retreat retreat_;

    Tool main_tool_;
    std::optional<Tool> fitted_;  // none: the main tool, which is the one that is touched off
    std::optional<Tool> wanted_;
    ToolWatcher tool_watcher_;
};

}  // namespace turnery
