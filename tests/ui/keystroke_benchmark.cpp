// From a key going down to the drawing being painted with the new plan, in the real window, for each sample.
#include <wx/app.h>
#include <wx/eventfilter.h>

#include <algorithm>
#include <utility>

#include "operator.hpp"
#include "platform/folders.hpp"
#include "support/scratch.hpp"

namespace turnery::test {
namespace {

using Clock = std::chrono::steady_clock;

class Stopwatch : public wxEventFilter {
public:
    explicit Stopwatch(const Workbench& workbench) : workbench_(workbench) {}

    int FilterEvent(wxEvent& event) override {
        if (event.GetEventType() == wxEVT_CHAR_HOOK && !pressed_) {
            pressed_ = Clock::now();
            seen_ = false;
            before_ = workbench_.plan().job;
        }
        const auto* const painted =
            event.GetEventType() == wxEVT_PAINT ? dynamic_cast<wxWindow*>(event.GetEventObject()) : nullptr;
        if (!pressed_ || painted == nullptr || painted->GetName() != "drawing") return Event_Skip;
        const bool checked = workbench_.plan().job != before_;
        if ((checked || workbench_.draft() != nullptr) && !std::exchange(seen_, true)) note_in(drawn);
        if (checked) {
            note_in(judged);
            pressed_.reset();
        }
        return Event_Skip;
    }

    std::vector<double> drawn;   // ms until the new moves are on the screen
    std::vector<double> judged;  // and the check's verdict

private:
    // This runs when the whole frame has been painted.
    void note_in(std::vector<double>& times) {
        wxTheApp->CallAfter([&times, from = *pressed_] {
            times.push_back(std::chrono::duration<double, std::milli>(Clock::now() - from).count());
        });
    }

    bool seen_ = false;
    const Workbench& workbench_;
    std::optional<Clock::time_point> pressed_;
    std::shared_ptr<const Job> before_;
};

// The last digit of the depth of cut is typed and rubbed out in turn.
void time_keystrokes(const Operator& user, const std::string& sample) {
    constexpr int strokes = 16;
    std::optional<Stopwatch> watch;
    Operator::await([](ui::MainWindow& window) { return window.workbench().plan().job != nullptr; });
    user.press({"alt+2"});
    user.click("depth_of_cut");
    user.press({"ctrl+a"});
    user.type("0.5");
    Operator::inspect([&](ui::MainWindow& window) { wxEvtHandler::AddFilter(&watch.emplace(window.workbench())); });
    // One process sends them all: starting another from this one would slow the window just as it is timed.
    std::vector<std::string> words = {"sleep", "1"};
    for (int i = 0; i < strokes; ++i)
        words.insert(words.end(), {"key", i % 2 == 0 ? "1" : "BackSpace", "sleep", "0.5"});
    user.xdotool(words);
    Operator::inspect([&](ui::MainWindow& window) {
        wxEvtHandler::RemoveFilter(&*watch);
        const auto figures = [](std::vector<double> times) {
            std::sort(times.begin(), times.end());
            return fmt::format("median {:3.0f} ms, worst {:3.0f}", times.at(strokes / 2), times.back());
        };
        fmt::print("{:<24} drawn: {}   checked: {}\n", sample, figures(watch->drawn), figures(watch->judged));
        window.Close(true);
    });
}

}  // namespace
}  // namespace turnery::test

int main() try {
    using namespace turnery;
    // A table has no stock, so each key has its whole job proposed again.
    for (const char* ending : {".turnery", ".csv"}) {
        for (const std::filesystem::path& sample : files_in(test::source_file("data/parts"), ending)) {
            const test::Desktop desktop;
            const auto script = [&](const test::Operator& user) {
                test::time_keystrokes(user, sample.filename().string());
            };
            if (desktop.session(sample.string(), script).status != 0) return 1;
        }
    }
    return 0;
} catch (const std::exception& error) {
    std::fputs(error.what(), stderr);
    return 1;
}
