#include <gmock/gmock.h>

#include <cstdlib>

#include "platform/files.hpp"
#include "storage/machine_file.hpp"
#include "storage/machine_keys.hpp"
#include "support/scratch.hpp"
#include "text/message.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

// Each of TOML's three ways to write a section.
const std::string shop_lathe = R"(# The lathe by the door, Ø20 spindle bore

x = { steps_per_rev = 180, lead_mm = 2.5, backlash_steps = 7, max_speed = 10, max_acceleration = 100, start_speed = 1 }
signals.form = 'Four-Line'  # old drivers

# The long slide
[z]
  steps_per_rev = 1_600
  lead_mm       = 2.50   # ±0.01
  backlash_steps = 6     # measured in May
  max_speed = 10
  max_acceleration = 1e2
  start_speed = 1 # stalls at 2

[spindle]  # by hand
# control = "relay"
)";

std::string replaced(std::string text, const std::string& from, const std::string& to) {
    EXPECT_THAT(text, HasSubstr(from));
    for (std::size_t at = 0; (at = text.find(from, at)) != std::string::npos; at += to.size())
        text.replace(at, from.size(), to);
    return text;
}

class MachineSaving : public testing::Test {
protected:
    void SetUp() override { setenv("XDG_CONFIG_HOME", scratch.path().c_str(), 1); }
    void TearDown() override { unsetenv("XDG_CONFIG_HOME"); }

    std::string after(const std::string& bytes, const std::function<void(Machine&)>& change) {
        Machine machine = load_machine(scratch.write("turnery/machines/shop.toml", bytes));
        change(machine);
        const std::string file = save_machine(machine, "shop");
        EXPECT_EQ(load_machine(file), machine);
        return read_file(file);
    }

    Scratch scratch;
};

TEST_F(MachineSaving, WithNoChangeNoByteChanges) {
    EXPECT_EQ(after(shop_lathe, [](Machine&) {}), shop_lathe);
}

TEST_F(MachineSaving, OnlyTheChangedValuesAreTouched) {
    const auto change = [](Machine& machine) {
        machine.slides.z.backlash_steps = 11;
        machine.slides.x.start_speed = 0.25;
        machine.signals.form = Signals::Form::step_direction;
    };
    EXPECT_EQ(after(shop_lathe, change), replaced(replaced(replaced(shop_lathe, "= 6 ", "= 11 "), "= 1 }", "= 0.25 }"),
                                                  "'Four-Line'", "\"step-direction\""));
}

TEST_F(MachineSaving, ANewKeyJoinsItsSectionInThatSectionsStyle) {
    std::string wanted = replaced(shop_lathe, "bore\n", "bore\nname = \"Drehbänk\"\n");
    wanted = replaced(wanted, "= 1 }", "= 1, travel = 70 }");
    wanted = replaced(wanted, "drivers\n", "drivers\nsignals.invert_step = true\n");
    wanted = replaced(wanted, "at 2\n", "at 2\n  travel = 250\n");
    wanted = replaced(wanted, "hand\n", "hand\ncoolant = true\n") + "\n[tool_post]\nside = \"rear\"\n";
    const auto change = [](Machine& machine) {
        machine.name = "Drehbänk";
        machine.slides.x.travel = 70;
        machine.slides.z.travel = 250;
        machine.signals.invert_step = true;
        machine.spindle.coolant = true;
        machine.tool_post.side = PostMounting::Side::rear;
    };
    EXPECT_EQ(after(shop_lathe, change), wanted);
}

TEST_F(MachineSaving, LineEndsAMarkAndACodePageAreKept) {
    const std::string wanted = replaced(shop_lathe, "= 6 ", "= 11 ") + "\n[controller]\nbaud = 9600\n";
    const std::vector<std::function<std::string(const std::string&)>> forms = {
        [](const std::string& text) { return "\xEF\xBB\xBF" + replaced(text, "\n", "\r\n"); },
        [](const std::string& text) { return replaced(text, "\n", "\r"); },
        [](const std::string& text) { return replaced(text, "±", "\xE7\xE0\xE7\xEE\xF0"); }};
    const auto change = [](Machine& machine) {
        machine.slides.z.backlash_steps = 11;
        machine.controller.baud = 9600;
    };
    for (const auto& form : forms) EXPECT_EQ(after(form(shop_lathe), change), form(wanted));
}

TEST_F(MachineSaving, EveryKeyCanBeChangedInEveryLayout) {
    const std::string bare_end = shop_lathe.substr(0, shop_lathe.find(" # stalls"));
    for (const std::string& text : {shop_lathe, bare_end, "name = '''Ø\n2''' # Ø\nswitches = {}\n" + bare_end}) {
        after(text, [](Machine& machine) {
            machine.name = "a \"quoted\"\nname\\";
            for (const MachineKey& key : machine_keys())
                key.set(machine, key.get(machine) == key.most ? key.least : key.most);
        });
    }
}

TEST_F(MachineSaving, AStockMachineKeepsItsOwnLinesInTheUsersFolder) {
    Machine machine = load_machine("geared");
    machine.slides.x.backlash_steps = 9;
    EXPECT_EQ(save_machine(machine, "geared"), scratch.path("turnery/machines/geared.toml"));
    EXPECT_EQ(read_file(scratch.path("turnery/machines/geared.toml")),
              replaced(read_file(source_file("data/machines/geared.toml")), "steps = 7", "steps = 9"));
}

TEST_F(MachineSaving, ACopyUnderANewNameKeepsTheComments) {
    const std::string original = scratch.write("turnery/machines/shop.toml", shop_lathe);
    Machine machine = load_machine(original);
    machine.name = "second";
    EXPECT_EQ(read_file(save_machine(machine, "second", original)), shop_lathe);
}

TEST_F(MachineSaving, AFileWithAMistakeInItIsNotOverwritten) {
    const std::string half_edited = shop_lathe + "max_rpm =\n";
    const std::string file = scratch.write("turnery/machines/shop.toml", half_edited);
    EXPECT_THAT(thrown<InputError>([] { save_machine(load_machine("geared"), "shop"); }),
                testing::AllOf(HasSubstr("shop.toml, line 17"), HasSubstr("Nothing was saved")));
    EXPECT_EQ(read_file(file), half_edited);
}

TEST_F(MachineSaving, AMachineThatWouldNotReadBackIsNotWritten) {
    const std::string file = scratch.write("turnery/machines/shop.toml", shop_lathe);
    Machine machine = load_machine(file);
    machine.slides.z.backlash_steps = -1;
    EXPECT_THAT(thrown<InputError>([&] { save_machine(machine, "shop"); }),
                HasSubstr("backlash_steps: -1 is out of range"));
    EXPECT_EQ(read_file(file), shop_lathe);
}

}  // namespace
}  // namespace turnery::test
