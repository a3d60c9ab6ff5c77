#include "editor/slide_answers.hpp"

#include <algorithm>

#include "text/message.hpp"
#include "text/text.hpp"
#include "text/typed_number.hpp"

namespace turnery {
namespace {

constexpr std::array questions = {
    SlideQuestion{"motor steps", tr_later("Motor's steps a turn"), "200", &SlideAnswers::motor_steps},
    SlideQuestion{"microsteps", tr_later("Microsteps"), "1, 2, 4, 8, 16…", &SlideAnswers::microsteps},
    SlideQuestion{"motor teeth", tr_later("Teeth on the motor's pulley"), tr_later("none"), &SlideAnswers::motor_teeth},
    SlideQuestion{"screw teeth", tr_later("Teeth on the screw's pulley"), tr_later("none"), &SlideAnswers::screw_teeth},
    SlideQuestion{"pitch", tr_later("Screw's pitch"), "2 mm, 16 tpi", &SlideAnswers::pitch},
    SlideQuestion{"backlash", tr_later("Backlash, if you know it"), "0.1 mm, 0.004 in", &SlideAnswers::backlash},
    SlideQuestion{"travel", tr_later("Travel"), "250 mm, 10 in", &SlideAnswers::travel}};

constexpr double trial_motor_turns = 4;  // a second, at which a stepper still has most of its torque
constexpr double trial_pulses = 15000;   // a second, which any of the controllers can send
constexpr double trial_speed = 10;       // mm/s

std::optional<Units> units_named_in(std::string_view typed) {
    const std::string plain = lower_case(trimmed(plain_symbols(typed)));
    std::string_view text = plain;
    return text.ends_with("tpi") ? Units::inch : take_unit(text, Quantity::length);
}

}  // namespace

std::span<const SlideQuestion> slide_questions() { return questions; }

double read_lead(std::string_view text) {
    const std::string lower = lower_case(trimmed(text));
    if (!lower.ends_with("tpi")) return read_number(text, Quantity::length, Units::mm);
    const double threads = read_number(lower.substr(0, lower.size() - 3), Quantity::count, Units::mm);
    if (!(threads > 0)) throw InputError(tr("give more than 0 threads an inch"));
    return mm_per_inch / threads;
}

Slide slide_from(const SlideAnswers& answers, Units usual) {
    const auto answer = [&](std::string SlideAnswers::*member, Quantity quantity, double least, double most,
                            std::optional<double> blank = std::nullopt) {
        const std::string& text = answers.*member;
        try {
            if (trimmed(text).empty() && blank) return *blank;
            if (trimmed(text).empty()) throw InputError(tr("type it"));
            const bool bare_length = quantity == Quantity::length && !units_named_in(text);
            if (bare_length && member == &SlideAnswers::pitch)
                throw InputError(tr("add \"mm\", \"in\" or, for threads an inch, \"tpi\""));
            if (bare_length && (usual == Units::inch || units_named_in(answers.pitch) == Units::inch) &&
                read_number(text, quantity, Units::mm) != 0)
                throw InputError(tr("this could be inches, so add \"in\" or \"mm\""));
            const double value =
                member == &SlideAnswers::pitch ? read_lead(text) : read_number(text, quantity, Units::mm);
            if (!(value >= least && value <= most))
                throw InputError(tr("give {} to {}", decimal(least, 3), shown_with_unit(most, quantity, Units::mm)));
            if (quantity == Quantity::count && value != std::round(value)) throw InputError(tr("give a whole number"));
            return value;
        } catch (const InputError& error) {
            const auto* const asked = std::find_if(questions.begin(), questions.end(),
                                                   [&](const SlideQuestion& each) { return each.answer == member; });
            throw InputError(translated(asked->label) + ": " + error.what());
        }
    };
    using enum Quantity;
    const double motor_steps = answer(&SlideAnswers::motor_steps, count, 4, 1000);
    const double pulses = motor_steps * answer(&SlideAnswers::microsteps, count, 1, 256);
    const bool direct = trimmed(answers.motor_teeth).empty() && trimmed(answers.screw_teeth).empty();
    const double motor_teeth = direct ? 1 : answer(&SlideAnswers::motor_teeth, count, 1, 1000);
    const double ratio = direct ? 1 : answer(&SlideAnswers::screw_teeth, count, 1, 1000) / motor_teeth;

    Slide slide{.steps_per_rev = pulses * ratio, .lead_mm = answer(&SlideAnswers::pitch, length, 0.2, 25.4)};
    slide.backlash_steps = slide.nearest_step(answer(&SlideAnswers::backlash, length, 0, 3, 0));
    slide.travel = answer(&SlideAnswers::travel, length, 20, 1e4);
    const double speed =
        std::min({trial_motor_turns * slide.lead_mm / ratio, trial_pulses * slide.step(), trial_speed});
    slide.max_speed = std::max(std::floor(10 * speed) / 10, 0.1);
    slide.max_acceleration = std::ceil(10 * slide.max_speed);
    slide.start_speed = std::round(5 * slide.max_speed) / 100;
    return slide;
}

}  // namespace turnery
