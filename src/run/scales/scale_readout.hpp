// The tip's place along one axis, as its scale has it.
#pragma once

#include <deque>
#include <optional>

namespace turnery {

class ScaleReadout {
public:
    void read(double now, double mm);

    /// At every poll, with the tip's place by the pulses. `still` once every reading in hand is of a slide at rest.
    void count(double tip, bool still);

    /// The tip's place by the pulses is right as of now, as after a touch-off.
    void zero_again();
    void shift(double by);

    /// The adapter may have started its count afresh.
    void forget();

    [[nodiscard]] std::optional<double> tip() const;

private:
    [[nodiscard]] double steady_reading() const;

    std::deque<double> last_readings_;
    double heard_ = 0;
    std::optional<double> zero_;  // the tip less the reading
    bool wants_zero_ = true;
};

}  // namespace turnery
