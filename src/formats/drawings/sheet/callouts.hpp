// The texts and dimensions of a sheet that name a thread, or give limits.
#pragma once

#include "drawings/sheet/sheet.hpp"
#include "part/thread.hpp"
#include "part/tolerance.hpp"

namespace turnery::dxf {

struct Callout {
    struct Thread {
        std::string name;  // without any length
        ThreadSize size;
        bool unmistakable = false;  // as M10 is, and R2 is not
    };
    std::optional<Thread> thread;
    std::string text;
    std::optional<Tolerance> limits;  // if it is no thread, and is one size with limits that a table could hold
    std::optional<Point> direction;   // in which it measures, if it is a dimension
    Point place;                      // of the text
    std::vector<Point> tips;          // what it points at, if anything

    [[nodiscard]] bool names_thread_of(double radius) const {
        return thread && thread->size.major && std::abs(thread->size.major->radius() - radius) < thread->size.pitch / 4;
    }
};

/// Of a text that is one size with limits, with or without a Ø.
std::optional<Tolerance> tolerance_in(std::string_view text, Units units);

/// A size is drawn as its nominal one, which may lie a little outside its limits.
inline bool may_be_drawn_as(const Limits& limits, double mm) {
    return std::abs(mm - limits.middle()) < std::max(limits.width(), 0.15);
}

/// No more than any one part could have.
std::vector<Callout> callouts_of(const Sheet& sheet);

}  // namespace turnery::dxf
