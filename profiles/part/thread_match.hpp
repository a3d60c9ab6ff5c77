// Names the standard thread that was modelled or drawn, from its measured sizes.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "text/units.hpp"

namespace turnery {

/// It needs a pitch, and at least one of its diameters. On a taper they are those of the end that it is entered by.
struct MeasuredThread {
    double pitch = 0;               // mm, from one ridge to the next
    std::optional<Diameter> crest;  // the largest diameter of a screw, and the smallest of a nut
    std::optional<Diameter> root;
    bool inside = false;
    bool left_hand = false;
    int starts = 1;
    std::optional<double> angle;  // degrees between the flanks; none if they are only sketched
    bool tapered = false;         // by 1 in 16, as a pipe thread is
};

struct ThreadMatch {
    std::string name;  // as read_thread takes it, with its starts and its hand
    double pitch = 0;  // mm
    Diameter crest;    // for its segment: the measured one if the usual class allows that, or else the basic one
};

/// The standard threads that fit equally well: one, none, or several that only the operator can choose between. It
/// allows for the clearance that a designer leaves, and for crests and roots that are drawn sharp.
std::vector<ThreadMatch> matching_threads(const MeasuredThread& measured);

}  // namespace turnery
