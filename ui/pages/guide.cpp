#include "ui/pages/guide.hpp"

#include <wx/checkbox.h>
#include <wx/utils.h>

#include <utility>

#include "controllers/flash.hpp"
#include "platform/serial_port.hpp"
#include "storage/machine_file.hpp"
#include "text/text.hpp"

namespace turnery::ui {

Guide::Guide(wxWindow* parent, Workbench& workbench, Lathe& lathe, MachineBar& machine, std::function<void(bool)> leave)
    : wxPanel(parent),
      workbench_(workbench),
      lathe_(lathe),
      machine_(machine),
      leave_(std::move(leave)),
      questions_(workbench),
      title_(new Notice(this, 1, "guide step")),
      book_(new wxSimplebook(this)),
      notice_(new Notice(this, 3, "guide notice")) {
    title_->enlarge(GetFont().Scaled(1.3F).Bold());
    add_questions();
    add_port();
    add_power_on();
    back_ = button(this, tr("‹ Back"), "guide back", [this] { go(-1); });
    next_ = big_button(this, tr("Next ›"), "guide next", [this] { go(1); });

    SetSizer(new wxBoxSizer(wxVERTICAL));
    GetSizer()->Add(title_, across());
    GetSizer()->Add(book_, wxSizerFlags(1).Expand());
    GetSizer()->Add(notice_, across());
    GetSizer()->Add(row({action(this, tr("Leave"), "leave guide", [this] { leave_(false); }), nullptr, back_, next_}),
                    across().Border(wxALL, gap));
    Hide();
    Bind(wxEVT_TEXT, [this](wxCommandEvent&) { notice_->say(last_state_); });
    timer_.Bind(wxEVT_TIMER, [this](wxTimerEvent&) { tick(); });
    workbench.listen([this](Workbench::Change /*change*/) { Enable(!workbench_.locked()); });
}

void Guide::begin() {
    book_->SetSelection(0);
    go(0);
    timer_.Start(200);
}

wxWindow* Guide::add_step(const std::string& text, Step step) {
    auto* const page = new wxPanel(book_);
    auto* const words = new Notice(page, 1 + static_cast<int>(text.size() / 56), "guide text");
    words->give_no_tip();
    words->say(text);
    page->SetSizer(new wxBoxSizer(wxVERTICAL));
    page->GetSizer()->Add(words, across());
    book_->AddPage(page, wx(step.title));
    steps_.push_back(std::move(step));
    return page;
}

wxButton* Guide::action(wxWindow* page, const std::string& text, const char* name, const std::function<void()>& work) {
    return button(page, text, name, [this, work] {
        if (!workbench_.locked() && attempt(*notice_, work) && notice_->GetLabel().empty()) notice_->say(last_state_);
    });
}

void Guide::add_questions() {
    questions_.ask_of_electronics(
        add_step(tr("All of this can be changed later, under Run, Lathe."), {tr("The electronics")}));
    for (const Axis axis : {Axis::z, Axis::x}) {
        const auto summary = [this, axis]() -> std::string {
            try {
                const Slide slide = questions_.slide(axis);
                return tr(
                    "A pitch of {} mm ({} tpi) makes {} steps a mm, and {} steps of backlash. It starts at a cautious "
                    "{} mm/s.",
                    decimal(slide.lead_mm, 4), decimal(mm_per_inch / slide.lead_mm, 2), decimal(1 / slide.step(), 3),
                    slide.backlash_steps, slide.max_speed);
            } catch (const InputError&) {
                return "";
            }
        };
        questions_.ask_of_slide(add_step(axis == Axis::z ? tr("The microsteps are set by the driver's switches.")
                                                         : tr("Give the slide's own movement, not that on diameter."),
                                         {axis == Axis::z ? tr("Z, along the bed") : tr("X, the cross slide"),
                                          [this, axis] { static_cast<void>(questions_.slide(axis)); }, summary}),
                                axis);
    }
    questions_.ask_of_spindle(add_step(tr("Next saves the lathe, and makes it the one in use."),
                                       {tr("The spindle and the switches"), [this] { save(); }}));
}

void Guide::add_port() {
    const auto finish = [this] {
        if (port_->GetValue().empty()) throw InputError(tr("plug the board in, or type the name of its port"));
    };
    wxWindow* const page =
        add_step(tr("Switch off the power to the motors and the spindle, and plug the board in. A new Uno or Nano "
                    "needs Turnery's "
                    "firmware, which replaces whatever it holds. A board that is to keep its Grbl needs nothing."),
                 {tr("The board"), finish, [this] { return watch_ports(); }});
    port_ = new wxComboBox(page, wxID_ANY, "", wxDefaultPosition, wxDefaultSize, 0, nullptr, 0, wxDefaultValidator,
                           "guide port");
    auto* const old = new wxCheckBox(page, wxID_ANY, wx(tr("It is an older Nano, or a copy")));
    page->GetSizer()->Add(row({label(page, tr("Port")), port_}, port_), across());
    page->GetSizer()->Add(row({action(page, tr("Load the firmware…"), "flash",
                                      [this, finish, old] {
                                          finish();
                                          flash(old->GetValue());
                                      }),
                               old}),
                          across());
}

void Guide::add_power_on() {
    const auto connected = [this] { require_connected(); };
    const auto buttons = [](wxWindow* page, std::initializer_list<wxWindow*> keys) {
        page->GetSizer()->Add(even_row(keys), across());
    };
    const auto link = [this] {
        if (lathe_.simulated()) return tr("Not connected.");
        return lathe_.status().drive.alarm.empty() ? tr("Connected.") : watch_switches();
    };

    wxWindow* page = add_step(
        tr("Take the tool and the bar out, and put both slides in mid-travel. With the motors' and the spindle's power "
           "still off, connect. Every relay must be off. They must stay off as you unplug the board and plug it in, "
           "and "
           "with the emergency stop pressed. Then connect again."),
        {tr("First power-on: the relays"), connected, link});
    const auto swap_level = [](Machine& machine) {
        using enum BoardWiring::Level;
        machine.board.relays_on = machine.board.relays_on == high ? low : high;
    };
    buttons(page,
            {action(page, tr("Connect"), "guide connect",
                    [this] { machine_.set_connected(true, std::string(trimmed(utf8(port_->GetValue())))); }),
             action(page, tr("A relay is on"), "swap relays", [this, swap_level] { change_machine(swap_level); })});

    page =
        add_step(tr("Press the emergency stop, and then each limit switch. Each must show ALARM. Release it, and clear "
                    "the alarm. Then switch the motors' power on, and see that the emergency stop cuts it."),
                 {tr("First power-on: the switches"), connected, [this] { return watch_switches(); }});
    buttons(page, {action(page, tr("Clear the alarm"), "guide clear alarm",
                          [this] { lathe_.command([](RunControl& control) { control.clear_alarm(); }); })});

    page =
        add_step(tr("Jog each slide a little, with the buttons under the drawing. Left must go towards the chuck, and "
                    "In towards the centre. If one goes the wrong way, reverse its motor."),
                 {tr("First power-on: the directions"), connected});
    const auto reverse = [&](Axis axis) {
        return action(page, tr("Reverse {}", capital(axis)), axis == Axis::z ? "reverse z" : "reverse x", [this, axis] {
            change_machine([&](Machine& machine) {
                machine.slides[axis].invert_direction = !machine.slides[axis].invert_direction;
            });
            notice_->say(workbench_.machine().slides[axis].invert_direction
                             ? tr("{} is reversed. Jog it again.", capital(axis))
                             : tr("{} is no longer reversed. Jog it again.", capital(axis)),
                         Notice::Tone::good);
        });
    };
    buttons(page, {reverse(Axis::z), reverse(Axis::x)});

    add_step(
        tr("Finish opens the tab that measures each slide's steps per mm, and then its backlash, with a dial "
           "indicator. After that, raise the speeds a little at a time under Lathe, Edit, and each time run the slide "
           "out and back against the dial. Make a dry run before the first cut."),
        {tr("What is left")});
}

void Guide::go(int by) {
    if (workbench_.locked()) return;
    const auto now = static_cast<std::size_t>(book_->GetSelection());
    notice_->say("");
    if (by > 0 && steps_[now].finish && !attempt(*notice_, steps_[now].finish)) return;
    const std::size_t step = now + by;
    if (step == steps_.size()) return leave_(true);
    if (step > steps_.size()) return;
    book_->SetSelection(step);
    title_->say(tr("{} of {}: {}", step + 1, steps_.size(), steps_[step].title));
    back_->Enable(step > 0);
    set_label(next_, step + 1 < steps_.size() ? tr("Next ›") : tr("Finish"));
    last_state_.clear();
    book_->GetCurrentPage()->SetFocus();
    tick();
}

// Answers that have not changed leave the file alone, with whatever the later steps put in it.
void Guide::save() {
    const Machine machine = questions_.machine();
    if (machine == saved_ && machine.name == workbench_.machine().name) return;
    const bool only_answers = saved_ == workbench_.machine() && machine.name == workbench_.machine().name;
    if (!only_answers && machine_file_named(machine.name) &&
        !confirm(this, tr("Replace the machine \"{}\"?", machine.name), tr("Whatever was measured for it is lost."),
                 tr("&Replace")))
        throw InputError(tr("go back to the first step, and give this lathe another name"));
    machine_.set_connected(false);
    machine_.choose(save_machine(machine, machine.name));
    saved_ = machine;
}

void Guide::flash(bool old_boot_loader) {
    if (workbench_.machine().controller.kind != Controller::Kind::turnery)
        throw InputError(tr("this lathe keeps its own firmware; to change that, go back to the first step"));
    const std::string port(trimmed(utf8(port_->GetValue())));
    if (!confirm(this, tr("Load Turnery's firmware on the board at {}?", port),
                 tr("It replaces whatever the board holds, Grbl included."), tr("&The power is off: load it")))
        return;
    machine_.set_connected(false);
    const wxBusyCursor busy;
    flash_firmware(port, old_boot_loader);
    notice_->say(tr("The firmware is loaded."), Notice::Tone::good);
}

void Guide::change_machine(const std::function<void(Machine&)>& change) {
    require_connected();
    Machine machine = workbench_.machine();
    change(machine);
    machine_.save(machine);
}

void Guide::require_connected() const {
    if (lathe_.simulated()) throw InputError(tr("connect first, in the step for the relays"));
}

// A port that has just appeared is the board's.
std::string Guide::watch_ports() {
    std::string found = tr("No board is plugged in yet.");
    for (const PortName& port : serial_ports()) {
        if (port_->FindString(wx(port.device)) == wxNOT_FOUND) port_->SetSelection(port_->Append(wx(port.device)));
        if (wx(port.device) == port_->GetValue()) return tr("Found {} at {}.", one_line(port.description), port.device);
        found.clear();
    }
    return port_->GetValue().empty() ? found : "";
}

std::string Guide::watch_switches() {
    const DriveStatus drive = lathe_.status().drive;
    if (!drive.alarm.empty()) return tr("ALARM: {}", drive.alarm);
    for (const Axis axis : axes) {
        if (drive.on_limit[axis]) return tr("No alarm, but the limit switch of {} is still pressed.", capital(axis));
    }
    return tr("No alarm.");
}

void Guide::tick() {
    if (!IsShown()) return timer_.Stop();
    const Step& step = steps_.at(static_cast<std::size_t>(book_->GetSelection()));
    if (const std::string state = step.state ? step.state() : ""; std::exchange(last_state_, state) != state)
        notice_->say(state);
}

}  // namespace turnery::ui
