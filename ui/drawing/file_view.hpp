// A picture of a file: what was taken from it over what was passed over, the marks that are not explained, and the
// parts that a click can pick.
#pragma once

#include <wx/window.h>

#include <functional>

#include "outlines/reading.hpp"
#include "ui/drawing/painter.hpp"

namespace turnery::ui {

class FileView : public wxWindow {
public:
    /// `clicked` is given the index of a candidate.
    FileView(wxWindow* parent, std::function<void(std::size_t)> clicked);

    void show(Preview preview, std::optional<std::size_t> picked);
    [[nodiscard]] const Preview& preview() const { return preview_; }

    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] bool AcceptsFocus() const override { return false; }

private:
    [[nodiscard]] std::optional<std::size_t> candidate_at(wxPoint place) const;
    void point_to(std::optional<std::size_t> candidate);
    void paint();

    Preview preview_;
    Bounds bounds_;
    std::vector<Bounds> boxes_;  // of the candidates
    std::optional<std::size_t> picked_;
    std::optional<std::size_t> pointed_to_;
};

}  // namespace turnery::ui
