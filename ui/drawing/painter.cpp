#include "ui/drawing/painter.hpp"

#include <wx/brush.h>

#include <array>
#include <utility>

#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

Viewport Viewport::fitting(const Bounds& bounds, const wxRect2DDouble& area) {
    const Point size = bounds.high - bounds.low;
    const double scale =
        std::max(std::min(area.m_width / std::max(size.z, 0.1), area.m_height / std::max(size.x, 0.1)), 0.01);
    const Point middle = (bounds.low + bounds.high) * 0.5;
    return {scale, area.GetCentre() - Pixel(middle.z * scale, -middle.x * scale)};
}

Painter::Painter(wxGraphicsContext* context, const Palette& colours, const wxFont& font)
    : context_(context), colours_(colours), font_(font) {}

void Painter::stroke(const wxGraphicsPath& path, const Stroke& stroke) {
    static const std::array<wxDash, 2> dashed = {4, 4};
    static const std::array<wxDash, 4> centre_line = {18, 4, 3, 4};
    wxGraphicsPenInfo pen(stroke.colour, stroke.width,
                          stroke.dash == Dash::solid ? wxPENSTYLE_SOLID : wxPENSTYLE_USER_DASH);
    if (stroke.dash == Dash::dashed) pen.Dashes(dashed.size(), dashed.data());
    if (stroke.dash == Dash::centre_line) pen.Dashes(centre_line.size(), centre_line.data());
    context_->SetPen(context_->CreatePen(pen.Cap(wxCAP_BUTT).Join(wxJOIN_ROUND)));
    context_->StrokePath(path);
}

void Painter::fill(const wxGraphicsPath& path, const wxColour& colour, bool hatched) {
    context_->SetBrush(wxBrush(colour, hatched ? wxBRUSHSTYLE_CROSSDIAG_HATCH : wxBRUSHSTYLE_SOLID));
    context_->FillPath(path, wxODDEVEN_RULE);
}

void Painter::fill(const wxRect2DDouble& box, const wxColour& colour) {
    wxGraphicsPath path = new_path();
    path.AddRectangle(box.m_x, box.m_y, box.m_width, box.m_height);
    fill(path, colour);
}

void Painter::line(Pixel from, Pixel to, const Stroke& stroke) {
    wxGraphicsPath path = new_path();
    path.MoveToPoint(from);
    path.AddLineToPoint(to);
    this->stroke(path, stroke);
}

void Painter::trace(wxGraphicsPath& path, const Viewport& view, std::span<const Point> points, double side) const {
    constexpr double unseen = 0.3;  // pixels
    Pixel last;
    for (std::size_t i = 0; i < points.size(); ++i) {
        const Pixel at = view.pixel({points[i].z, points[i].x * side});
        if (i == 0) {
            path.MoveToPoint(at);
        } else if (i + 1 == points.size() || at.GetDistanceSquare(last) > unseen * unseen) {
            path.AddLineToPoint(at);
        } else {
            continue;
        }
        last = at;
    }
}

void Painter::set_font(const wxFont& font) {
    font_ = font;
    ink_.reset();
}

// Each font that the context is given costs a question to the display server.
void Painter::write_in(const wxColour& colour) {
    if (std::exchange(ink_, colour) != colour) context_->SetFont(font_, colour);
}

Pixel Painter::size_of(const std::string& text) {
    Pixel size;
    write_in(ink_.value_or(colours_.ink));
    context_->GetTextExtent(wx(text), &size.m_x, &size.m_y);
    return size;
}

void Painter::text(const std::string& text, Pixel corner, const wxColour& colour, bool upright) {
    write_in(colour);
    context_->DrawText(wx(text), corner.m_x, corner.m_y, upright ? M_PI / 2 : 0);
}

std::vector<std::string> Painter::lines_of(const std::string& text, double width, double height) {
    const auto most = static_cast<std::size_t>((height + 1) / size_of("Ag").m_y);
    const auto fits = [&](const wxString& piece) { return size_of(utf8(piece)).m_x <= width; };
    std::vector<std::string> lines;
    for (wxString rest = wx(text); !rest.empty() && lines.size() < most;) {
        wxString line = rest.BeforeFirst('\n').Left(400);
        const bool cut_short = lines.size() + 1 == most && (line.size() < rest.size() || !fits(line));
        const wxString more = cut_short ? wx("…") : wxString();
        while (line.size() > 1 && !fits(line + more)) {
            const std::size_t space = line.rfind(' ');
            line.Truncate(space != wxString::npos && space > 0 ? space : line.size() - 1);
        }
        lines.push_back(utf8(line + more));
        rest.Remove(0, line.size());
        if (rest.StartsWith(" ") || rest.StartsWith("\n")) rest.Remove(0, 1);
    }
    return lines;
}

double Painter::paragraph(const std::string& text, const wxRect2DDouble& box, const wxColour& colour) {
    const std::vector<std::string> lines = lines_of(text, box.m_width, box.m_height);
    const double pitch = size_of("Ag").m_y;
    for (std::size_t i = 0; i < lines.size(); ++i)
        this->text(lines[i], {box.m_x, box.m_y + pitch * static_cast<double>(i)}, colour);
    return pitch * static_cast<double>(lines.size());
}

}  // namespace turnery::ui
