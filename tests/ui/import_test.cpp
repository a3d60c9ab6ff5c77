#include <gmock/gmock.h>

#include <wx/checkbox.h>
#include <wx/gauge.h>

#include <atomic>

#include "operator.hpp"
#include "platform/files.hpp"
#include "ui/dialogs/import_dialog.hpp"
#include "ui/drawing/file_view.hpp"

namespace turnery::test {
namespace {

// The dialog, opened on a reader that the test supplies.
class Import {
public:
    Import(const Operator& user, const std::function<OpenedPart(const ReadingOptions&)>& read) {
        const auto every_choice = [] { return ReadingChoices{true, true, true, true, true, true}; };
        Operator::inspect([&](ui::MainWindow& window) {
            window.CallAfter([=, this, &window] {
                part_ = ui::import_part(&window, "sheet.dxf", {every_choice, read});
                closed_ = true;
            });
        });
        user.await_dialog();
    }

    /// Waits for it to close.
    [[nodiscard]] std::optional<Part> outcome() const {
        EXPECT_TRUE(eventually([&] { return closed_.load(); }));
        return part_;
    }

private:
    std::optional<Part> part_;
    std::atomic<bool> closed_ = false;
};

class Importing : public testing::Test {
protected:
    void in_window(const std::string& file, const std::function<void(const Operator&)>& script) const {
        const Finished done = desktop.session(file, [&](const Operator& user) {
            script(user);
            Operator::inspect([](ui::MainWindow& window) { window.Close(true); });
        });
        EXPECT_EQ(done.status, 0);
        EXPECT_EQ(done.err, "");
    }

    template <typename Control = wxWindow>
    static Control* control(const char* name) {
        return dynamic_cast<Control*>(wxWindow::FindWindowByName(name));
    }

    static bool notes_say(const char* text) {
        return Operator::await([&](ui::MainWindow&) {
            const auto* const notes = control<wxTextCtrl>("import notes");
            return notes != nullptr && notes->GetValue().Contains(ui::wx(text));
        });
    }

    static void click_in_picture(const Operator& user, Point place) {
        user.point_at("file view");
        wxPoint at;
        Operator::inspect([&](ui::MainWindow&) {
            const auto* const view = control<ui::FileView>("file view");
            const ui::Pixel pixel = view->viewport().pixel(place);
            at = view->ClientToScreen(wxPoint(static_cast<int>(pixel.m_x), static_cast<int>(pixel.m_y)));
        });
        user.xdotool({"mousemove", std::to_string(at.x), std::to_string(at.y), "click", "1"});
    }

    static bool shows_progress(int percent) {
        return Operator::await([&](ui::MainWindow&) {
            const auto* const gauge = control<wxGauge>("import progress");
            return gauge->IsShown() && gauge->GetValue() == percent;
        });
    }

    // A sheet with two bars on it, 30 long and 10 or 16 across, of which the second is 40 above the first.
    static OpenedPart two_bars(const ReadingOptions& options) {
        const auto bar = [](double x, double radius) {
            return std::vector{line({0, x - radius}, {0, x + radius}), line({0, x + radius}, {30, x + radius}),
                               line({30, x + radius}, {30, x - radius}), line({30, x - radius}, {0, x - radius})};
        };
        Preview preview{.passed_over = {line({-20, -20}, {90, -20}), line({90, -20}, {90, 60})},
                        .candidates = {{tr("the thin bar"), bar(0, 5)}, {tr("the thick bar"), bar(40, 8)}}};
        if (!options.pick) throw Undecided(offering("there are two bars; choose with {}", option::pick), preview);
        preview.taken = preview.candidates.at(*options.pick - 1).curves;
        const double scale = options.scale.value_or(1);
        const Segment segment{SegmentKind::cylinder, 30 / scale, Diameter((options.pick == 1 ? 10 : 16) / scale)};
        return {{.segments = {segment}}, {}, {fmt::format("it is {} long", 30 / scale)}, preview};
    }

    Desktop desktop;
};

TEST_F(Importing, APartIsPickedWithAClickAndScaled) {
    in_window("", [](const Operator& user) {
        Import dialog(user, two_bars);
        EXPECT_TRUE(notes_say("There are two bars; choose with a click on the list"));
        Operator::inspect([](ui::MainWindow&) {
            EXPECT_FALSE(control("import accept")->IsEnabled());
            EXPECT_FALSE(control("import progress")->IsShown());
            EXPECT_FALSE(control("import compared")->IsShown());
            EXPECT_EQ(control<wxChoice>("free end")->GetStringSelection(), "worked out");
            EXPECT_LE(control("import")->GetSize().x, 1024);
            EXPECT_LE(control("import")->GetSize().y, 600);
        });
        click_in_picture(user, {15, 40});
        EXPECT_TRUE(notes_say("It is 30 long"));
        user.click("scale");
        user.type("2:1");
        EXPECT_TRUE(notes_say("It is 15 long"));
        user.click("import accept");
        EXPECT_EQ(dialog.outcome().value().segments, (std::vector<Segment>{{SegmentKind::cylinder, 15, Diameter(8)}}));
    });
}

TEST_F(Importing, ASlowFileShowsItsProgressAndIsCancelled) {
    in_window("", [](const Operator& user) {
        std::atomic<bool> reader_ended = false;
        const auto never_done = [&](const ReadingOptions& options) {
            try {
                eventually([&] {
                    options.progress(0.25);
                    return false;
                });
            } catch (...) {
                reader_ended = true;
                throw;
            }
            return OpenedPart();
        };
        Import dialog(user, never_done);
        EXPECT_TRUE(shows_progress(25));
        Operator::inspect([](ui::MainWindow&) { EXPECT_FALSE(control("import accept")->IsEnabled()); });
        user.press({"Escape"});
        EXPECT_FALSE(dialog.outcome());
        EXPECT_TRUE(eventually([&] { return reader_ended.load(); }));
    });
}

TEST_F(Importing, AReadingThatCannotBeStoppedHoldsNothingUpAndIsNotShown) {
    in_window("", [](const Operator& user) {
        std::atomic<bool> may_end = false;
        std::atomic<bool> ended = false;
        const auto slow_at_half_size = [&](ReadingOptions options) {
            options.pick = 1;
            if (options.scale == 2) ended = eventually([&] { return may_end.load(); });
            return two_bars(options);
        };
        Import dialog(user, slow_at_half_size);
        EXPECT_TRUE(notes_say("It is 30 long"));
        user.click("scale");
        user.type("2");
        EXPECT_TRUE(shows_progress(0));
        Operator::inspect([](ui::MainWindow&) { EXPECT_FALSE(control("import accept")->IsEnabled()); });
        user.type("0");
        EXPECT_TRUE(notes_say("It is 1.5 long"));
        may_end = true;
        ASSERT_TRUE(eventually([&] { return ended.load(); }));
        user.click("import accept");
        EXPECT_EQ(dialog.outcome().value().segments.at(0).length, 1.5);
    });
}

TEST_F(Importing, WhatIsUnexplainedIsAcceptedOnlyForTheReadingThatWasCompared) {
    in_window("", [](const Operator& user) {
        const auto with_a_groove = [](ReadingOptions options) {
            options.pick = 1;
            OpenedPart opened = two_bars(options);
            opened.part.unexplained = {"a face groove is left solid"};
            return opened;
        };
        for (const bool read_again : {false, true}) {
            Import dialog(user, with_a_groove);
            user.click("import compared");
            Operator::inspect([](ui::MainWindow&) {
                EXPECT_EQ(control<wxTextCtrl>("import unexplained")->GetValue(), "A face groove is left solid");
                EXPECT_LE(control("import")->GetSize().y, 600);
            });
            if (read_again) {
                user.click("scale");
                user.type("2");
                EXPECT_TRUE(notes_say("It is 15 long"));
            }
            user.click("import accept");
            EXPECT_EQ(dialog.outcome().value().reading_accepted, !read_again);
            user.await_window();
        }
    });
}

TEST_F(Importing, AnOpenedTableAsksItsQuestionAndIsExportedWhole) {
    const std::string table = desktop.home().write("bush.csv", "surface,Z,X\noutside,0,10\n,-24,10\nbore,0,4\n,-9,4\n");
    const std::string written = desktop.home().path("whole.csv");
    in_window("", [&](const Operator& user) {
        user.press({"ctrl+o"});
        user.await_dialog();
        user.type(table);
        user.accept_file();
        EXPECT_TRUE(notes_say("X may be a diameter or a radius"));
        Operator::inspect([](ui::MainWindow&) { EXPECT_FALSE(control("layer")->IsShown()); });
        user.point_at("import candidates");
        Operator::inspect([](ui::MainWindow&) { control("import candidates")->SetFocus(); });
        user.press({"End"});
        EXPECT_TRUE(notes_say("24 mm long and Ø20 mm"));
        user.click("import accept");
        user.await_window();
        user.press({"alt+f", "t"});
        user.await_dialog();
        user.press({"ctrl+a"});
        user.type(written);
        user.accept_dialog();
        ASSERT_TRUE(eventually([&] { return std::filesystem::exists(written); }));
        EXPECT_THAT(read_file(written), testing::EndsWith("\noutside,cylinder,24,20,,,\nbore,cylinder,9,8,,,\n"));
    });
}

}  // namespace
}  // namespace turnery::test
