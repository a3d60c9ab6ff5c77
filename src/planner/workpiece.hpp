// The bar as the operations so far have left it, and the part in it, as any tool sees them.
#pragma once

#include "part/setup.hpp"
#include "planner/envelope.hpp"

namespace turnery {

/// A tool feeds this far (mm) past the centre or the edge of a hole, so that one set a little off leaves no pip.
inline constexpr double past_centre = 0.1;

/// The work in a tool's mirror, where every tool is a right-hand outside tool above a skyline. Heights and Zs of
/// courses are those of the nose centre.
struct View {
    Tool tool;
    Wedge wedge;
    Skyline part;
    Skyline stock;
    Skyline floor;   // the nose is kept above this
    double top = 0;  // at this height it is clear of everything

    /// The lowest course that stays `gap` clear of the part, and the lowest that touches no stock.
    [[nodiscard]] Skyline clear_of_part(double gap) const { return envelope(part, wedge, gap, floor); }
    [[nodiscard]] Skyline clear_of_stock() const { return envelope(stock, wedge, 0, floor); }
};

class Workpiece {
public:
    explicit Workpiece(const Setup& setup);

    [[nodiscard]] View view(const Tool& tool) const;

    /// The tool has followed this course wherever it was in the stock.
    void cut(const View& view, const Skyline& course);
    void face_to(double z);
    void open_hole(const Skyline& radius);

    [[nodiscard]] double end() const { return end_; }

    /// The radius of the hole in the stock, and of the one that is wanted; 0 where there is none.
    [[nodiscard]] const Skyline& hole() const { return hole_; }
    [[nodiscard]] const Skyline& wanted_hole() const { return wanted_hole_; }

    /// How much of the section (mm²) stands above the outside of the part, between two Zs.
    [[nodiscard]] double area_left(Stretch stretch) const;

private:
    [[nodiscard]] View outside_view(const Tool& tool) const;
    [[nodiscard]] View inside_view(const Tool& tool) const;

    const Setup& setup_;
    Stretch range_;
    double end_;
    Skyline outside_;  // these end where the bar does
    Skyline wanted_outside_;
    Skyline hole_;
    Skyline wanted_hole_;
};

}  // namespace turnery
