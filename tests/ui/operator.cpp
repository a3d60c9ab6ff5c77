#include "operator.hpp"

#include <fcntl.h>
#include <gtest/gtest.h>
#include <sys/wait.h>

#include <thread>
#include <utility>

#include "clock/test_clock.hpp"
#include "gtk_state.hpp"
#include "platform/files.hpp"
#include "ui/app.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::test {
namespace {

constexpr double lathe_seconds_per_look = 0.02;

// With no mouse buttons of its own, the window manager holds back no click, so keys cannot overtake one.
constexpr const char* manager_settings = R"(<openbox_config xmlns="http://openbox.org/3.4/rc">
  <keyboard/>
  <mouse/>
</openbox_config>
)";

void add_places(const wxWindow& window, std::vector<wxRect>& places) {
    if (!window.IsShown()) return;
    places.push_back(window.GetRect());
    for (const wxWindow* const child : window.GetChildren()) add_places(*child, places);
}

}  // namespace

void Operator::xdotool(std::vector<std::string> words) const {
    // What came before may open a dialog or turn a page, which this must wait for.
    inspect([](ui::MainWindow&) {});
    words.insert(words.begin(), "xdotool");
    const Finished done = run_program(words, {"DISPLAY=" + display_});
    EXPECT_EQ(done.status, 0) << done.err;
}

void Operator::press(const std::vector<std::string>& keys) const {
    for (const std::string& key : keys) xdotool({"key", "--delay", "0", key});
}

void Operator::type(const std::string& text) const {
    for (const char letter : text) xdotool({"type", "--delay", "0", "--", std::string(1, letter)});
}

void Operator::point_at(const std::string& name) const {
    std::optional<wxPoint> middle;
    ASSERT_TRUE(eventually([&] {
        await_layout();
        inspect([&](ui::MainWindow&) {
            const wxWindow* const control = wxWindow::FindWindowByName(ui::wx(name));
            if (control != nullptr && control->IsShownOnScreen() && control->IsEnabled())
                middle = control->GetScreenPosition() + control->GetSize() / 2;
        });
        return middle.has_value();
    })) << name;
    xdotool({"mousemove", std::to_string(middle.value().x), std::to_string(middle.value().y)});
}

void Operator::click(const std::string& name) const {
    point_at(name);
    xdotool({"click", "--delay", "0", "1"});
}

void Operator::await_dialog() const { ASSERT_TRUE(await(dialog_has_keyboard)); }
void Operator::await_window() const { ASSERT_TRUE(await(has_keyboard)); }

void Operator::await_menu() {
    ASSERT_TRUE(await([](ui::MainWindow&) { return menu_is_open(); }));
}

void Operator::await_layout() {
    std::optional<std::int64_t> last_frame;
    std::vector<wxRect> last_places;
    ASSERT_TRUE(await([&](ui::MainWindow& window) {
        const std::int64_t frame = ask_for_frame();
        if (std::exchange(last_frame, frame) == frame) return false;
        std::vector<wxRect> places;
        add_places(window, places);
        return std::exchange(last_places, places) == places;
    }));
}

void Operator::accept_dialog(const std::string& key) const {
    ASSERT_TRUE(eventually([&] {
        bool done = false;
        bool asks = false;
        bool asks_for_file = false;
        inspect([&](ui::MainWindow& window) {
            done = has_keyboard(window);
            asks = dialog_has_keyboard(window);
            asks_for_file = file_chooser_is_open();
        });
        if (asks) asks_for_file ? accept_file() : press({key});
        return done;
    }));
}

void Operator::accept_file() const {
    ASSERT_TRUE(await([](ui::MainWindow&) { return file_chooser_can_accept(); }));
    press({"Return"});
    ASSERT_TRUE(await([](ui::MainWindow&) { return !file_chooser_is_open(); }));
}

bool Operator::sees(const std::string& name, const std::string& text) const {
    std::string said;
    const bool seen = await([&](ui::MainWindow&) {
        const wxWindow* const control = wxWindow::FindWindowByName(ui::wx(name));
        const auto* const box = dynamic_cast<const wxTextCtrl*>(control);
        said = control == nullptr ? "" : ui::utf8(box != nullptr ? box->GetValue() : control->GetLabel());
        return said.find(text) != std::string::npos;
    });
    EXPECT_TRUE(seen) << name << " says: " << said;
    return seen;
}

void Operator::inspect(const std::function<void(ui::MainWindow&)>& look) {
    let_clock_run(lathe_seconds_per_look);
    ASSERT_TRUE(eventually([&] {
        bool ready = false;
        after_pending_events([&] {
            auto* const window = dynamic_cast<ui::MainWindow*>(wxTheApp->GetTopWindow());
            ready = window != nullptr && !a_key_holds_a_button_down();
            if (ready) look(*window);
        });
        return ready;
    }));
}

bool Operator::await(const std::function<bool(ui::MainWindow&)>& condition) {
    return eventually([&] {
        bool met = false;
        inspect([&](ui::MainWindow& window) { met = condition(window); });
        return met;
    });
}

Desktop::Desktop(const std::string& screen)
    : server_({"Xvfb", "-displayfd", "1", "-screen", "0", screen + "x24", "-nolisten", "tcp", "-noreset"}) {
    if (!eventually([&] { return server_.out().ends_with('\n'); }))
        throw std::runtime_error("no Xvfb: " + server_.err());
    display_ = ":" + std::to_string(std::stoi(server_.out()));
    manager_.emplace(std::vector<std::string>{"openbox", "--config-file", home_.write("openbox.xml", manager_settings)},
                     std::vector{"DISPLAY=" + display_});
    eventually([&] { return run_program({"xdotool", "get_desktop"}, {"DISPLAY=" + display_}).status == 0; });
}

Finished Desktop::session(const std::string& file, const std::function<void(const Operator&)>& script) const {
    const std::string printed = home_.write("printed", "");
    std::fflush(stdout);
    const pid_t child = fork();
    if (child == 0) {
        dup2(open(printed.c_str(), O_WRONLY), STDERR_FILENO);
        const std::vector<std::pair<const char*, std::string>> environment = {{"DISPLAY", display_},
                                                                              {"HOME", home_.path()},
                                                                              {"XDG_CONFIG_HOME", home_.path("config")},
                                                                              {"XDG_DATA_HOME", home_.path("data")},
                                                                              {"GDK_BACKEND", "x11"},
                                                                              {"NO_AT_BRIDGE", "1"},
                                                                              {"GSETTINGS_BACKEND", "memory"},
                                                                              {"GIO_USE_VFS", "local"},
                                                                              {"LC_ALL", "C.UTF-8"}};
        for (const auto& [name, value] : environment) setenv(name, value.c_str(), 1);
        alarm(600);
        std::thread working([&] {
            const Operator user(display_);
            user.await_window();
            Operator::await([](ui::MainWindow& window) { return window.IsActive(); });
            Operator::inspect([](ui::MainWindow&) { switch_off_double_clicks(); });
            script(user);
            std::fflush(stdout);
            if (testing::Test::HasFailure()) _exit(1);
        });
        std::array<std::string, 2> words = {"turnery-gui", file};
        std::array<char*, 3> pointers = {words[0].data(), file.empty() ? nullptr : words[1].data(), nullptr};
        const int status = ui::run_app(file.empty() ? 1 : 2, pointers.data());
        working.join();
        std::fflush(stdout);
        _exit(testing::Test::HasFailure() ? 1 : status);
    }
    int raw = 0;
    waitpid(child, &raw, 0);
    return {WIFEXITED(raw) ? WEXITSTATUS(raw) : 128 + WTERMSIG(raw), "", read_file(printed)};
}

}  // namespace turnery::test
