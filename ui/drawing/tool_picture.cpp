#include "ui/drawing/tool_picture.hpp"

#include "text/message.hpp"
#include "text/units.hpp"
#include "verifier/tool_outline.hpp"

namespace turnery::ui {

namespace {

void draw_piece(Painter& painter, const Viewport& view, const Polygon& piece, const wxColour& colour) {
    wxGraphicsPath path = painter.new_path();
    painter.trace(path, view, piece);
    path.CloseSubpath();
    painter.fill(path, colour);
    painter.stroke(path, {painter.colours().ink, 1.2});
}

}  // namespace

void draw_whole_tool(Painter& painter, const wxRect2DDouble& area, const Tool& tool) {
    const std::vector<Polygon> pieces = picture_of(tool);
    Bounds all;
    for (const Polygon& piece : pieces) all.add(bounds_of(piece));
    const Viewport view = Viewport::fitting({all.low - Point{2, 2}, all.high + Point{2, 2}}, area);
    for (const Polygon& piece : pieces)
        draw_piece(painter, view, piece, &piece == &pieces.back() ? painter.colours().tool : painter.colours().chuck);
}

void draw_tool(Painter& painter, const wxRect2DDouble& area, const Tool& tool) {
    const Palette& colours = painter.colours();
    const double edge = std::max(7.0, 5 * tool.nose_radius);  // mm
    const Viewport view = Viewport::fitting({{-1.05 * edge, -0.3 * edge}, {1.25 * edge, 1.15 * edge}}, area);
    const Point centre = tool.tip_to_centre();
    const Point leading = towards(radians(tool.leading_edge()));
    const Point trailing = towards(radians(tool.trailing_edge()));
    const Pixel surface = view.pixel({});
    painter.fill({area.m_x, surface.m_y, area.m_width, area.GetBottom() - surface.m_y}, colours.part);

    Polygon insert = outline_of(tool, 1);
    insert.resize(insert.size() - 2);
    insert.insert(insert.end(), {insert.back() + trailing * edge, centre + unit(leading + trailing) * 1.05 * edge,
                                 insert.front() + leading * edge});
    draw_piece(painter, view, insert, colours.tool);

    const auto angle = [&](double from, double to, double radius, const wxColour& colour) {
        const Curve arc{centre + towards(radians(from)) * radius, centre + towards(radians(to)) * radius, centre,
                        radians(to - from)};
        wxGraphicsPath line = painter.new_path();
        painter.trace(line, view, arc.chords(0.01));
        painter.stroke(line, {colour, 1});
        const std::string text = decimal(to - from, 1) + "°";
        const Pixel size = painter.size_of(text);
        Pixel at =
            view.pixel(centre + towards(radians(from + to) / 2) * (radius + 0.7 * size.m_x / view.scale)) - size * 0.5;
        if (from == 0 && to < 20) at.m_y = surface.m_y + 1;
        painter.text(text, at, colour);
    };
    angle(tool.leading_edge(), 180, 0.35 * edge, colours.ink);
    angle(tool.trailing_edge(), tool.leading_edge(), 0.45 * edge, light_palette().ink);
    angle(0, tool.trailing_edge(), 0.75 * edge, colours.ink);
    painter.text(tr("← feed"), {area.m_x + 8, surface.m_y + 1}, colours.ink);
}

}  // namespace turnery::ui
