#include <gmock/gmock.h>

#include <wx/clipbrd.h>
#include <wx/stc/stc.h>
#include <csignal>

#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "storage/part_file.hpp"
#include "storage/tool_library.hpp"
#include "support/parts.hpp"
#include "tables/segment_table.hpp"
#include "ui/drawing/drawing_view.hpp"
#include "ui/widgets/widgets.hpp"
#include "window_fixture.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

using ui::MainWindow;

TEST_F(Window, APartIsEnteredSavedReopenedRoughedAndFinished) {
    session("", [&](const Operator& user) {
        ASSERT_TRUE(user.sees("verdict", "Check passed"));  // of the sample
        user.press({"ctrl+n"});
        ASSERT_TRUE(has_segments(0));
        user.click("convex");
        user.type("4\n0\n8\n");
        user.click("cylinder");
        user.type("1/4\"\n");
        user.press({"ctrl+2"});
        user.type("6\n\n\n15\n");
        user.press({"ctrl+3"});
        user.type("2,5\n\n30/2\n");
        user.press({"alt+2"});
        user.click("stock_diameter");
        user.type("16\n0.8");
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"ctrl+s"});
        name_file(user, file);
        user.press({"ctrl+q"});
    });
    const Part part = load_part_file(file);
    EXPECT_EQ(part.segments, part_of("convex,4,0,8\ncylinder,6.35\ncone,6,,,,15\nconcave,2.5,,15", 16).segments)
        << segment_table_text(part.segments, Units::mm);
    EXPECT_EQ(part.stock.diameter, Diameter(16));
    EXPECT_EQ(part.cutting.depth_of_cut, 0.8);

    session(file, [&](const Operator& user) {
        ASSERT_TRUE(has_segments(4));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"F6"});
        user.await_dialog();
        user.press({"Escape"});
        ASSERT_TRUE(user.sees("run notice", "has not been roughed"));
        user.click("start rough");
        ASSERT_TRUE(user.sees("run notice", "Roughed."));
        user.click("start finish");
        ASSERT_TRUE(user.sees("run notice", "Finished."));
        Operator::inspect([](MainWindow& window) {
            const Outline bar(sides_through(window.lathe().snapshot().value().bar.at(0)));
            const double cone = 4 + 3 * std::tan(radians(15));
            for (const Point drawn :
                 {Point{0, 0}, Point{-4, 0} + towards(1) * 4, Point{-7, 4}, Point{-13.35, cone}, Point{-20, 8}}) {
                EXPECT_LT(bar.nearest(drawn).distance, 0.0094) << drawn.z;
            }
            EXPECT_LT(window.lathe().measure(Phase::finish).segments.at(3).worst(), 0.0094);
        });
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, ATableAloneIsAWholeJobWhoseDrillOneClickAdds) {
    const std::string spacer = desktop.home().write(
        "spacer.csv", "surface,kind,length,start_diameter\noutside,cylinder,10,12\nbore,cylinder,10,5.1\n");
    session(spacer, [&](const Operator& user) {
        ASSERT_TRUE(has_segments(1));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"alt+2"});
        ASSERT_TRUE(user.sees("job account", "A bar of 14 mm"));
        ASSERT_TRUE(user.sees("job account", "not in the library yet"));
        Operator::inspect([](MainWindow&) {
            const auto* const stock = dynamic_cast<wxTextCtrl*>(wxWindow::FindWindowByName("stock_diameter"));
            EXPECT_EQ(stock->GetValue(), "");
            EXPECT_EQ(stock->GetHint(), "14");
        });
        user.click("add the job's tools");
        ASSERT_TRUE(Operator::await(
            [](MainWindow& window) { return window.workbench().library().back().name == "Drill 5.1 mm"; }));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"F5"});
        user.await_dialog();
        user.press({"Escape"});
        ASSERT_TRUE(user.sees("run notice", "must be 14 mm across"));
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, NoCutStartsWithALibraryThatHasChangedElsewhere) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        change_tools(tool_library_file(), [](std::vector<Tool>& tools) { tools[2].offset = Point{0.3, 0}; });
        user.press({"F5"});
        ASSERT_TRUE(user.sees("run notice", "changed elsewhere"));
        Operator::inspect([](MainWindow& window) {
            EXPECT_FALSE(window.lathe().status().cutting);
            EXPECT_EQ(window.workbench().library()[2].offset, (Point{0.3, 0}));
        });
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, ACutLocksThePartAndEscStopsItEvenFromAMenu) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        user.press({"alt+3"});
        show_run_tab(RunTab::cut);
        user.point_at("feed override");
        user.xdotool({"click", "--repeat", "12", "--delay", "10", "5"});
        user.click("start rough");
        ASSERT_TRUE(in_state(RunState::running));
        user.click("hold");
        ASSERT_TRUE(in_state(RunState::held));
        user.press({"ctrl+1", "ctrl+n", "F8"});
        ASSERT_TRUE(in_state(RunState::running));
        EXPECT_TRUE(has_segments(2));
        user.press({"alt+v", "Escape"});
        ASSERT_TRUE(user.sees("run notice", "Stopped in pass"));
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, OneButtonGoesOnFromThePassThatWasStopped) {
    save_part_file(part_of("cylinder,10,8", 12), file);
    session(file, [&](const Operator& user) {
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"F5"});
        std::size_t pass = 0;
        ASSERT_TRUE(Operator::await([&](MainWindow& window) { return window.lathe().status().pass >= 1; }));
        user.click("hold");
        ASSERT_TRUE(in_state(RunState::held));
        Operator::inspect([&](MainWindow& window) {
            pass = window.lathe().status().pass;
            window.lathe().set_single_block(true);
        });
        user.press({"Escape"});
        ASSERT_TRUE(user.sees("pass", "Stopped in pass"));
        Operator::inspect(
            [](MainWindow& window) { window.workbench().edit([](Part& part) { part.segments[0].length = 9; }); });
        ASSERT_TRUE(user.sees("next", "Next: Rough outside"));
        Operator::inspect([](MainWindow&) { EXPECT_FALSE(wxWindow::FindWindowByName("go on")->IsShown()); });
        user.press({"ctrl+z"});
        ASSERT_TRUE(user.sees("go on", fmt::format("from pass {}", pass + 1)));
        user.click("go on");
        ASSERT_TRUE(user.sees("pass", fmt::format(", pass {} of", pass + 1)));
        Operator::inspect([](MainWindow& window) { window.lathe().set_single_block(false); });
        user.press({"F8"});
        EXPECT_TRUE(user.sees("run notice", "Roughed."));
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, ClosingStopsTheMachineAndThenAsksAboutChanges) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        user.click("duplicate");
        ASSERT_TRUE(has_segments(3));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"F5"});
        accept_warnings(user);
        ASSERT_TRUE(in_state(RunState::running));
        user.press({"ctrl+q"});
        user.await_dialog();
        Operator::inspect([](MainWindow& window) { EXPECT_EQ(window.lathe().status().outcome, Outcome::stopped); });
        user.press({"alt+s"});
    });
    EXPECT_EQ(load_part_file(file).segments.size(), 3U);
}

TEST_F(Window, PastedRowsAndTheirMistakesSurviveACrash) {
    session(
        saved_pin(),
        [&](const Operator& user) {
            ASSERT_TRUE(has_segments(2));
            wxPoint second;
            Operator::inspect([&](MainWindow&) {
                const wxClipboardLocker open;
                wxTheClipboard->SetData(new wxTextDataObject("cone\t3\t\t11\r\ncylinder\tfive\r\n"));
                const auto* const drawing = dynamic_cast<ui::DrawingView*>(wxWindow::FindWindowByName("drawing"));
                const ui::Pixel at = drawing->viewport().pixel({-20, 2});
                second = drawing->ClientToScreen({static_cast<int>(at.m_x), static_cast<int>(at.m_y)});
            });
            user.xdotool({"mousemove", std::to_string(second.x), std::to_string(second.y), "click", "1"});
            ASSERT_TRUE(Operator::await([](MainWindow& window) { return window.workbench().selection() == 1U; }));
            user.press({"alt+e", "a"});
            ASSERT_TRUE(user.sees("cell notice", "'five' is not a number"));
            ASSERT_TRUE(eventually([] {
                const auto copies = files_in(config_folder() / "recovery", ".unsaved");
                return !copies.empty() && exists(copies[0] / "part.turnery");
            }));
            std::raise(SIGKILL);
        },
        128 + SIGKILL);
    session("", [&](const Operator& user) {
        ASSERT_TRUE(has_segments(4));
        user.press({"ctrl+s", "ctrl+q"});
    });
    EXPECT_EQ(load_part_file(file).segments.at(3).mistyped.at(Field::length), "five");
}

TEST_F(Window, APartThatEndedTheLastStartIsOfferedAndNotReopened) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        user.press({"ctrl+q"});
    });
    session(
        "",
        [&](const Operator&) {
            // As it is left by a start that dies before the part is checked.
            ASSERT_TRUE(has_segments(2));
            ASSERT_TRUE(eventually([] { return !exists(config_folder() / "starting"); }));
            create_directory(config_folder() / "starting");
            std::raise(SIGKILL);
        },
        128 + SIGKILL);
    session("", [&](const Operator& user) {
        ASSERT_TRUE(user.sees("news", "closed while it was opening"));
        Operator::inspect([](MainWindow& window) { EXPECT_NE(window.workbench().part().name, "test"); });
        user.click("news offer");
        ASSERT_TRUE(has_segments(2));
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, ExportsAProgramAndASetupSheet) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"ctrl+shift+p"});
        name_file(user, desktop.home().path("s.pdf"));
        user.press({"ctrl+g"});
        user.await_dialog();
        user.press({"Return"});
        name_file(user, desktop.home().path("p.ngc"));
        user.press({"ctrl+q"});
    });
    const std::string sheet = run_program({"pdftotext", desktop.home().path("s.pdf"), "-"}).out;
    for (const char* text : {"Setup sheet: test", "Material", "cone, Ø8 to Ø10, 2 long", "diameter 12 mm",
                             "nose radius 0.4 mm", "Ø10", "Time", "0.15 mm/rev"})
        EXPECT_THAT(sheet, HasSubstr(text));
    EXPECT_EQ(read_file(desktop.home().path("p.ngc")), run_turnery({"gcode", file}).out);
}

TEST_F(Window, TheDrawingGivesChamfersThatAreTooSmallToSeeOutsideAndInTheBore) {
    Part part = part_of("cylinder,20,30,,,,C0.2\ncylinder,20,36", 40);
    part.bore = part_of("cylinder,12,14,,,,C0.3", 40).segments;
    save_part_file(part, file);
    session(file, [&](const Operator& user) {
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.press({"ctrl+shift+p"});
        name_file(user, desktop.home().path("s.pdf"));
        user.press({"ctrl+q"});
    });
    const Finished drawing =
        run_program({"pdftotext", "-l", "1", "-W", "842", "-H", "350", desktop.home().path("s.pdf"), "-"});
    EXPECT_THAT(drawing.out, AllOf(HasSubstr("C0.2"), HasSubstr("C0.3"), Not(HasSubstr("at its start"))));
}

TEST_F(Window, AProgramsErrorIsShownAtItsLineAndItsRunIsFollowed) {
    const std::string program = desktop.home().write("p.ngc", "G18 G21 G7\nG0 X20 Z2 S500 M3\nG1 Z-9\nX22\nM2\n");
    session(program, [&](const Operator& user) {
        ASSERT_TRUE(user.sees("findings", "Line 3: this move has no feed"));
        const auto editor = [] { return dynamic_cast<wxStyledTextCtrl*>(wxWindow::FindWindowByName("program")); };
        Operator::inspect(
            [&](MainWindow&) { EXPECT_THAT(ui::utf8(editor()->AnnotationGetText(2)), HasSubstr("no feed")); });
        user.click("program");
        user.press({"ctrl+Home", "Down", "Down", "End"});
        user.type(" F30");
        ASSERT_TRUE(Operator::await([](MainWindow& window) { return window.workbench().marked_move() == 1U; }));
        user.press({"ctrl+Home", "ctrl+s", "F5"});
        accept_warnings(user);
        ASSERT_TRUE(Operator::await(
            [&](MainWindow& window) { return window.workbench().locked() && editor()->GetCurrentLine() == 2; }));
        ASSERT_TRUE(user.sees("run notice", "Finished"));
        user.press({"ctrl+q"});
    });
    EXPECT_THAT(read_file(program), HasSubstr("G1 Z-9 F30\n"));
}

TEST_F(Window, AProgramsUnknownToolIsAskedAboutAndItsOutlineOpensAsAPart) {
    const std::string program = desktop.home().write(
        "p.ngc",
        "G18 G21 G7 F80\no1 sub\nG0 X8 Z1\nG1 Z-5\nX14 Z-7\no1 endsub\nT99 M6\nS500 M3\nG0 X14 Z1\nG71 Q1 D.2\nM2\n");
    session(program, [&](const Operator& user) {
        ASSERT_TRUE(user.sees("findings", "T99 is not in the tool library"));
        user.click("program tools");
        user.await_dialog();
        user.click("T99");
        user.press({"Down", "Return"});
        user.accept_dialog("alt+o");
        ASSERT_TRUE(user.sees("findings", "roughed by Turnery"));
        user.press({"ctrl+s"});
        ASSERT_TRUE(eventually([&] { return read_file(program).find("TOOLS = 99/SDJCR") != std::string::npos; }));
        user.click("open outline");
        ASSERT_TRUE(Operator::await([](MainWindow& window) { return window.workbench().part().segments.size() == 2; }));
        user.press({"ctrl+q"});
    });
}

TEST_F(Window, APartIsTurnedRoundAndEachSetUpIsCutAndHasItsSheet) {
    save_part_file(part_of("cylinder,3,8\ncylinder,10,11\ncylinder,3,9", 12), file);
    session(file, [&](const Operator& user) {
        ASSERT_TRUE(has_segments(3));
        Operator::inspect([](MainWindow& window) { window.lathe().set_pace(200); });
        user.press({"alt+2"});
        user.click("turn_round");
        ASSERT_TRUE(user.sees("holding", "Saw a blank"));
        user.press({"F5"});
        ASSERT_TRUE(user.sees("run notice", "Roughed."));
        user.click("start finish");
        ASSERT_TRUE(user.sees("run notice", "Finished."));
        user.click("setup 2");
        ASSERT_TRUE(user.sees("holding", "grip segment 2"));
        user.click("start rough");
        user.await_dialog();
        user.accept_dialog("alt+t");
        ASSERT_TRUE(user.sees("run notice", "Roughed."));
        user.click("start finish");
        ASSERT_TRUE(user.sees("run notice", "Finished."));
        Operator::inspect([](MainWindow& window) {
            const Outline bar = outline_of_pieces(window.lathe().snapshot().value().bar);
            for (const Point drawn : {Point{0, 2}, {-1.5, 4.5}, {-8, 5.5}, {-15, 4}})
                EXPECT_LT(bar.nearest(drawn).distance, 0.01);
        });
        user.press({"ctrl+shift+p"});
        name_file(user, desktop.home().path("s.pdf"));
        user.press({"ctrl+s", "ctrl+q"});
    });
    EXPECT_TRUE(load_part_file(file).turn_round);
    EXPECT_THAT(run_program({"pdftotext", desktop.home().path("s.pdf"), "-"}).out, HasSubstr("set-up 2 of 2"));
}

TEST_F(Window, ABoreAndAPartingCutAreAddedAndSaved) {
    session(saved_pin(), [&](const Operator& user) {
        ASSERT_TRUE(has_segments(2));
        user.click("add bore");
        user.type("32\n5\n");
        user.press({"alt+2"});
        user.click("part_off");
        EXPECT_TRUE(Operator::await(
            [](MainWindow& window) { return !window.workbench().planning() && window.workbench().part().part_off; }));
        click_cell(user, "operations", 2, 3);
        user.type("fast\n");
        ASSERT_TRUE(user.sees("findings", "Drill, speed: 'fast' is not a number"));
        user.type("450\n");
        ASSERT_TRUE(user.sees("verdict", "Check passed"));
        user.click("save");
        EXPECT_TRUE(Operator::await([](MainWindow& window) { return !window.workbench().document().modified(); }));
        user.press({"ctrl+q"});
    });
    const Part saved = load_part_file(file);
    ASSERT_EQ(saved.operations.size(), 6U);
    EXPECT_EQ(saved.operations[2].tool.value_or(Tool{}).name, "Drill 5 mm");
    EXPECT_EQ(saved.operations[2].figures.at(Figure::speed).value, 450);
    EXPECT_EQ(saved.operations.back().kind, Operation::Kind::part_off);
}

}  // namespace
}  // namespace turnery::test
