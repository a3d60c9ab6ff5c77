#include "ui/drawing/speed_plot.hpp"

#include <wx/dcclient.h>

#include "ui/drawing/painter.hpp"

namespace turnery::ui {

SpeedPlot::SpeedPlot(wxWindow* parent, Workbench& workbench, const std::function<void(double)>& seek)
    : wxWindow(parent, wxID_ANY, wxDefaultPosition, wxDefaultSize, wxFULL_REPAINT_ON_RESIZE, "speed plot"),
      workbench_(workbench) {
    SetMinSize(FromDIP(wxSize(300, 112)));
    Bind(wxEVT_PAINT, [this](wxPaintEvent&) { paint(); });
    for (const auto& kind : {wxEVT_LEFT_DOWN, wxEVT_MOTION}) {
        Bind(kind, [this, seek](wxMouseEvent& event) {
            const auto& timeline = workbench_.plan().timeline;
            if (timeline && event.LeftIsDown()) seek((event.GetX() - left()) / width() * timeline->seconds());
        });
    }
}

void SpeedPlot::mark(double time) {
    time_ = time;
    Refresh();
}

void SpeedPlot::paint() {
    const wxPaintDC screen(this);
    Painter painter(wxGraphicsContext::Create(screen), palette(), GetFont().Scaled(0.9F));
    const Palette& colours = painter.colours();
    const double height = GetClientSize().y;
    painter.fill({0, 0, static_cast<double>(GetClientSize().x), height}, colours.paper);
    const auto& timeline = workbench_.plan().timeline;
    if (!timeline || timeline->seconds() <= 0) return;

    constexpr int samples_per_pixel = 4;
    std::vector<Point> velocities(static_cast<std::size_t>(width() * samples_per_pixel) + 1);
    for (std::size_t i = 0; i < velocities.size(); ++i) {
        velocities[i] =
            timeline->at(timeline->seconds() * static_cast<double>(i) / static_cast<double>(velocities.size()))
                .velocity;
    }
    for (const Axis axis : axes) {
        const double middle = height * (axis == Axis::z ? 0.25 : 0.75);
        const double scale = (height / 4 - 4) / workbench_.machine().top_speed(axis);
        wxGraphicsPath curve = painter.new_path();
        curve.MoveToPoint(left(), middle);
        for (std::size_t i = 0; i < velocities.size(); ++i) {
            curve.AddLineToPoint(left() + static_cast<double>(i) / samples_per_pixel,
                                 middle - along(axis, velocities[i]) * scale);
        }
        painter.line({left(), middle}, {left() + width(), middle}, {colours.quiet, 0.5});
        painter.stroke(curve, {colours.finish, 1.2});
        const double now = 60 * along(axis, timeline->at(time_).velocity);
        const double line_height = painter.size_of("Z").m_y;
        painter.text(axis == Axis::z ? tr("Z speed") : tr("X speed"), {8, middle - line_height}, colours.ink);
        const Units units = workbench_.part().units;
        painter.text(shown_with_unit(std::round(now), Quantity::feed_per_minute, units), {8, middle}, colours.quiet);
    }
    const double cursor = left() + width() * time_ / timeline->seconds();
    painter.line({cursor, 0}, {cursor, height}, {colours.rough, 2});
}

}  // namespace turnery::ui
