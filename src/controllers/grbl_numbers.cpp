#include "controllers/grbl_numbers.hpp"

#include <vector>

#include "text/message.hpp"

namespace turnery {
namespace {

using enum Controller::Kind;

struct Meaning {
    int number;
    const char* text;
    std::optional<Controller::Kind> only_in;
};

std::string in_words(const std::vector<Meaning>& meanings, Controller::Kind firmware, int number) {
    for (const Meaning& meaning : meanings) {
        if (meaning.number == number && meaning.only_in.value_or(firmware) == firmware) return translated(meaning.text);
    }
    return tr("see the controller's manual");
}

}  // namespace

std::string grbl_error_text(Controller::Kind firmware, int number) {
    static const std::vector<Meaning> meanings = {
        {1, tr_later("a word had no letter")},
        {2, tr_later("a number was malformed")},
        {3, tr_later("it does not know that $ command")},
        {5, tr_later("homing is switched off in its settings")},
        {7, tr_later("its settings were lost, and are back at their defaults")},
        {8, tr_later("it was not idle")},
        {9, tr_later("it is locked by an alarm")},
        {11, tr_later("a line was too long")},
        {13, tr_later("the safety door is open")},
        {15, tr_later("the jog would pass its travel")},
        {16, tr_later("the jog was malformed")},
        {18, tr_later("its reset input is on; release it"), grblhal},
        {18, tr_later("its configuration has no homing cycle"), fluidnc},
        {20, tr_later("it does not support a code")},
        {22, tr_later("a move had no feed")},
        {33, tr_later("a move's target is impossible")},
        {34, tr_later("an arc's radius is impossible")},
        {36, tr_later("a line had a word that nothing uses")},
        {40, tr_later("it is waiting for a tool change; reset it"), grblhal},
        {40, tr_later("an input was on when it started; release it"), fluidnc},
        {45, tr_later("a limit switch is pressed; move the slide off it"), grblhal},
        {46, tr_later("it must be homed first"), grblhal},
        {49, tr_later("it failed its self-test; switch it off and on"), grblhal},
        {50, tr_later("the emergency stop is pressed; release it"), grblhal},
        {51, tr_later("a motor driver reports a fault"), grblhal},
        {79, tr_later("it needed a reset first; remove the cause, and clear the alarm again"), grblhal},
        {152, tr_later("its configuration file has a mistake; correct that, and restart it"), fluidnc}};
    return tr("the controller refused a line (error {}): {}", number, in_words(meanings, firmware, number));
}

std::string grbl_alarm_text(Controller::Kind firmware, std::optional<int> number) {
    static const std::vector<Meaning> meanings = {
        {1, tr_later("a slide has run into its limit switch")},
        {2, tr_later("a move would pass its soft limits")},
        {3, tr_later("it was stopped while moving")},
        {6, tr_later("homing was interrupted")},
        {7, tr_later("the door was opened during homing")},
        {8, tr_later("homing could not back off a switch")},
        {9, tr_later("homing did not find a switch")},
        {10, tr_later("homing did not find the second switch of an axis with two motors"), grbl},
        {10, tr_later("the emergency stop was pressed"), grblhal},
        {11, tr_later("it must be homed; clear the alarm, then home it"), grblhal},
        {12, tr_later("a limit switch is pressed; move the slide off it"), grblhal},
        {14, tr_later("the spindle did not reach its speed"), grblhal},
        {16, tr_later("it failed its self-test; switch it off and on"), grblhal},
        {17, tr_later("a motor driver reports a fault"), grblhal},
        {18, tr_later("its homing settings are wrong"), grblhal},
        {19, tr_later("a Modbus device, such as the spindle's drive, does not answer"), grblhal},
        {10, tr_later("it cannot control the spindle; check the spindle's drive and its cable"), fluidnc},
        {11, tr_later("a limit or control input is on; release it"), fluidnc},
        {12, tr_later("homing cannot tell which limit switch is pressed; move the slide off it"), fluidnc},
        {13, tr_later("its emergency stop or fault input came on"), fluidnc},
        {14, tr_later("it has not been homed; clear the alarm, then home it"), fluidnc},
        {15, tr_later("it has just started; clear the alarm"), fluidnc},
        {16, tr_later("its input expander was reset; switch it off and on"), fluidnc}};
    if (!number) {
        return tr(
            "the controller is locked, because it has not been homed or by an earlier alarm; clear the alarm, then "
            "home it if it has switches");
    }
    return tr("the controller is in alarm {}: {}", *number, in_words(meanings, firmware, *number));
}

}  // namespace turnery
