#include "run/calibration.hpp"

#include "text/message.hpp"
#include "text/units.hpp"

namespace turnery {

Slide with_backlash_from(Slide slide, double short_by, Units units) {
    constexpr double most_backlash = 3;  // mm
    const double backlash = static_cast<double>(slide.backlash_steps) * slide.step() + short_by;
    if (!(backlash > -slide.step() && backlash <= most_backlash)) {
        throw InputError(
            tr("that would be a backlash of {}; check the reading and its sign", shown_length(backlash, units)));
    }
    slide.backlash_steps = std::max<Steps>(slide.nearest_step(backlash), 0);
    return slide;
}

Slide with_lead_from(Slide slide, double told, double measured, Units units) {
    constexpr double most_ratio = 1.25;
    if (!slide.screw_map.empty())
        throw InputError(
            tr("this screw's map holds only with its present lead; remove the map first, or map it again"));
    const double ratio = measured / told;
    if (!(ratio >= 1 / most_ratio && ratio <= most_ratio)) {
        throw InputError(tr("the slide went {} when told to go {}; that is no lead error, so check the steps per turn",
                            shown_length(measured, units), shown_length(told, units)));
    }
    slide.lead_mm *= ratio;
    return slide;
}

}  // namespace turnery
