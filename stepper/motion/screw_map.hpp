// How far a lead screw is out along its travel.
#pragma once

#include <vector>

namespace turnery {

class ScrewMap {
public:
    struct Mark {
        double place = 0;  // mm that the motor has counted from the screw's datum, where homing leaves the slide
        double error = 0;  // mm that the slide is then further to plus than counted
        bool operator==(const Mark&) const = default;
    };

    /// mm for each mm. No usable screw is out by more, so a steeper map has a slip of the decimal point in it.
    static constexpr double steepest = 0.01;

    ScrewMap() = default;

    /// The marks may run either way along the screw. Throws InputError, naming the mark, if no screw could be so.
    explicit ScrewMap(std::vector<Mark> marks);

    /// Straight between marks. Beyond the last nothing is known, so the error stays as it was there.
    [[nodiscard]] double error_at(double place) const;

    /// From minus to plus.
    [[nodiscard]] const std::vector<Mark>& marks() const { return marks_; }
    [[nodiscard]] bool empty() const { return marks_.empty(); }
    bool operator==(const ScrewMap&) const = default;

private:
    std::vector<Mark> marks_;
};

}  // namespace turnery
