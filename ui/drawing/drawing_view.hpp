// The live drawing, with zoom, pan and picking.
#pragma once

#include <wx/bitmap.h>
#include <wx/window.h>

#include "editor/workbench.hpp"
#include "ui/drawing/scene.hpp"

namespace turnery::ui {

class DrawingView : public wxWindow {
public:
    enum class Showing { dimensions, moves, lathe };

    DrawingView(wxWindow* parent, Workbench& workbench);

    void show(Showing showing);
    void show_solid(bool solid);

    /// The bar as it is being cut, by playback or by a run; nothing for the plan alone.
    void set_snapshot(std::optional<Snapshot> snapshot);

    /// Numbers these on the drawing.
    void set_marks(std::vector<Concern> concerns, std::size_t chosen);
    void on_mark_clicked(std::function<void(std::size_t)> listener) { mark_clicked_ = std::move(listener); }

    void zoom(double factor);
    void zoom_to_work();

    [[nodiscard]] Viewport viewport() const;
    [[nodiscard]] bool AcceptsFocusFromKeyboard() const override { return false; }

private:
    [[nodiscard]] bool is_drawn_end_for_end() const;
    [[nodiscard]] Scene scene() const;
    [[nodiscard]] wxRect2DDouble area() const;
    void paint();
    void zoom(double factor, Pixel about);
    void on_mouse(wxMouseEvent& event);
    void pick(Point place);

    Workbench& workbench_;
    Showing showing_ = Showing::dimensions;
    bool solid_ = false;
    std::optional<Snapshot> snapshot_;
    std::vector<Concern> marks_;
    std::size_t chosen_mark_ = 0;
    std::function<void(std::size_t)> mark_clicked_;
    std::optional<Viewport> chosen_view_;  // none: it follows the part
    std::optional<wxPoint> dragging_from_;
    bool dragged_ = false;
};

}  // namespace turnery::ui
