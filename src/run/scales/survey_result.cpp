#include "run/scales/survey_result.hpp"

#include <algorithm>

#include "run/calibration.hpp"
#include "text/message.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

// So that the machine file has figures that a person can read. It never gives -0.
double rounded(double value, double parts) { return std::round(value * parts) / parts + 0.0; }

// `ratio` is the new lead over the one that the stops were counted with.
ScrewMap map_from(const Survey& survey, double start, double ratio) {
    const Survey::Stop& first = survey.out.front();
    std::vector<ScrewMap::Mark> marks;
    marks.reserve(survey.out.size());
    for (const Survey::Stop& stop : survey.out) {
        marks.push_back({rounded(ratio * (start + stop.counted), 1e2),
                         rounded(stop.read - first.read - ratio * (stop.counted - first.counted), 1e4)});
    }
    try {
        return ScrewMap(marks);
    } catch (const InputError&) {
        throw InputError(
            tr("the {} scale shows the screw out by over 1 % in places; check that the scale is firmly "
               "fixed and that the motor loses no steps, and measure again",
               capital(survey.plan.axis)));
    }
}

}  // namespace

Machine with_survey(Machine machine, const Survey& survey) {
    Slide& slide = machine.slides[survey.plan.axis];
    const Survey::Stop& first = survey.out.front();
    const Survey::Stop& last = survey.out.back();
    const double way = survey.plan.distance < 0 ? -1 : 1;
    const double old_lead = slide.lead_mm;
    if (survey.plan.maps) slide.screw_map = {};
    if (slide.screw_map.empty()) {
        slide = with_lead_from(slide, way * (last.counted - first.counted), way * (last.read - first.read));
        slide.lead_mm = rounded(slide.lead_mm, 1e7);
    }
    const double ratio = slide.lead_mm / old_lead;
    if (survey.plan.maps) slide.screw_map = map_from(survey, survey.plan.place.value(), ratio);

    // What is left over by a controller that takes up the slack itself says nothing of the screw.
    if (machine.controller.kind != Controller::Kind::turnery && machine.controller.compensates_backlash) return machine;
    const double short_by = way * (survey.back.read - first.read - ratio * (survey.back.counted - first.counted));
    // With no slack at all, a flicker of the scale would make it less than none.
    slide = with_backlash_from(slide, std::max(short_by, -static_cast<double>(slide.backlash_steps) * slide.step()));
    return machine;
}

std::string way_text(const SurveyPlan& plan) {
    if (plan.axis == Axis::z) return plan.distance < 0 ? tr("towards the chuck") : tr("towards the tailstock");
    return plan.distance < 0 ? tr("towards the centre") : tr("away from the centre");
}

std::string survey_text(const Machine& before, const Machine& after, const Survey& survey) {
    const Slide& was = before.slides[survey.plan.axis];
    const Slide& slide = after.slides[survey.plan.axis];
    std::string text =
        tr("{} has {} steps per mm (was {}), and {} steps of backlash (was {}).", capital(survey.plan.axis),
           decimal(1 / slide.step(), 4), decimal(1 / was.step(), 4), slide.backlash_steps, was.backlash_steps);
    const std::vector<ScrewMap::Mark>& marks = slide.screw_map.marks();
    if (marks.empty()) return text;
    if (!survey.plan.maps) return text + ' ' + tr("Its steps per mm are kept, as its map depends on them.");
    double worst = 0;
    for (const ScrewMap::Mark& mark : marks) worst = std::max(worst, std::abs(mark.error));
    return text + ' ' +
           tr("Its map has {} marks from {} to {} mm, and corrects up to {} more.", marks.size(),
              decimal(marks.front().place, 1), decimal(marks.back().place, 1), shown_length(worst, Units::mm));
}

}  // namespace turnery
