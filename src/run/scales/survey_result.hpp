// Works out a slide's figures from a survey with its scale.
#pragma once

#include "motion/machine.hpp"
#include "run/scales/scale_status.hpp"

namespace turnery {

/// `machine` is the one that made the survey. A map holds only with the lead that it was made for, so a slide that
/// has one keeps its lead unless it is mapped again. Throws InputError if the figures cannot be.
Machine with_survey(Machine machine, const Survey& survey);

/// Which way the slide will go, in words.
std::string way_text(const SurveyPlan& plan);

/// What has changed for that slide, as one or two sentences.
std::string survey_text(const Machine& before, const Machine& after, const Survey& survey);

}  // namespace turnery
