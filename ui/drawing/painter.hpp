// Draws lines, shapes and text, on the screen or on paper.
#pragma once

#include <wx/font.h>
#include <wx/graphics.h>

#include <memory>
#include <optional>
#include <span>
#include <string>

#include "geometry/curve.hpp"
#include "ui/drawing/palette.hpp"

namespace turnery::ui {

using Pixel = wxPoint2DDouble;

/// Maps the lathe's plane to pixels, at one scale for both axes.
struct Viewport {
    double scale = 1;  // pixels per mm
    Pixel origin;      // of Z0 on the axis

    [[nodiscard]] Pixel pixel(Point point) const {
        return {origin.m_x + point.z * scale, origin.m_y - point.x * scale};
    }
    [[nodiscard]] Point point(Pixel at) const { return Point{at.m_x - origin.m_x, origin.m_y - at.m_y} * (1 / scale); }

    static Viewport fitting(const Bounds& bounds, const wxRect2DDouble& area);
};

enum class Dash { solid, dashed, centre_line };

struct Stroke {
    wxColour colour;
    double width = 1;
    Dash dash = Dash::solid;
};

class Painter {
public:
    /// Takes over the context.
    Painter(wxGraphicsContext* context, const Palette& colours, const wxFont& font);

    [[nodiscard]] const Palette& colours() const { return colours_; }
    [[nodiscard]] wxGraphicsContext& context() const { return *context_; }
    [[nodiscard]] const wxFont& font() const { return font_; }
    void set_font(const wxFont& font);

    void stroke(const wxGraphicsPath& path, const Stroke& stroke);
    void fill(const wxGraphicsPath& path, const wxColour& colour, bool hatched = false);
    void fill(const wxRect2DDouble& box, const wxColour& colour);
    void line(Pixel from, Pixel to, const Stroke& stroke);

    /// A path through the points, each mirrored about the axis if `side` is -1.
    void trace(wxGraphicsPath& path, const Viewport& view, std::span<const Point> points, double side = 1) const;
    [[nodiscard]] wxGraphicsPath new_path() const { return context_->CreatePath(); }

    [[nodiscard]] Pixel size_of(const std::string& text);

    /// `corner` is the top left; of upright text, the bottom left.
    void text(const std::string& text, Pixel corner, const wxColour& colour, bool upright = false);

    /// Wraps the text in the box, ending in an ellipsis if it does not fit. Returns the height that it took.
    double paragraph(const std::string& text, const wxRect2DDouble& box, const wxColour& colour);

    /// The lines that `paragraph` would draw.
    std::vector<std::string> lines_of(const std::string& text, double width, double height);

private:
    void write_in(const wxColour& colour);

    std::unique_ptr<wxGraphicsContext> context_;
    const Palette& colours_;
    wxFont font_;
    std::optional<wxColour> ink_;  // with which the context has that font
};

}  // namespace turnery::ui
