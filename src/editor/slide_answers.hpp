// Works out a slide's figures from what its owner knows.
#pragma once

#include "motion/machine.hpp"

namespace turnery {

/// As typed. Bare lengths are mm.
struct SlideAnswers {
    std::string motor_steps = "200";
    std::string microsteps;
    std::string motor_teeth;  // both blank for a direct drive
    std::string screw_teeth;
    std::string pitch;
    std::string backlash;  // blank until it is measured
    std::string travel;
};

struct SlideQuestion {
    const char* name;
    const char* label;
    const char* example;
    std::string SlideAnswers::*answer;
};

std::span<const SlideQuestion> slide_questions();

/// With speeds that are low enough for a first trial. Throws InputError, naming the question.
Slide slide_from(const SlideAnswers& answers, Units usual = Units::mm);

/// A screw's lead (mm) from a length such as 2 or 1/16", or from threads an inch such as 16 tpi. Throws InputError.
double read_lead(std::string_view text);

}  // namespace turnery
