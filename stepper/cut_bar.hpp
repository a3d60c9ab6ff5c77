// A bar that remembers where the tool has been, cheaply enough to be told of every step.
#pragma once

#include <vector>

#include "profiles/tool.hpp"

namespace turnery {

class CutBar {
public:
    /// `bar` is the section above the axis. Its shape is kept at Zs that are whole multiples of `cell`.
    CutBar(const Bounds& bar, const Tool& tool, double cell);

    /// The tip moves straight from one place to another.
    void sweep(Point from, Point to);
    void sweep(const Curve& curve);

    [[nodiscard]] const Tool& tool() const { return tool_; }

    /// The bar's outline, from the centre of its free end towards the chuck.
    [[nodiscard]] std::vector<Point> surface() const;

private:
    Bounds bar_;
    Tool tool_;
    double cell_;
    long first_cell_;
    std::vector<double> lowest_tip_;  // over each cell
};

}  // namespace turnery
