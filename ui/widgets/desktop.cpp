#include "ui/widgets/desktop.hpp"

#include <gtk/gtk.h>
#include <wx/display.h>

namespace turnery::ui {
namespace {

guint any_event() { return g_signal_lookup("event", GTK_TYPE_WIDGET); }

gboolean hear(GSignalInvocationHint* /*hint*/, guint /*count*/, const GValue* arguments, gpointer data) {
    const auto& listener = *static_cast<const InputWatch::Listener*>(data);
    const auto& event = *static_cast<const GdkEvent*>(g_value_get_boxed(&arguments[1]));
    if (event.type == GDK_KEY_PRESS) {
        const guint key = event.key.keyval;
        if (key == GDK_KEY_Escape) listener.key(WXK_ESCAPE);
        if (key >= GDK_KEY_F1 && key <= GDK_KEY_F12) listener.key(static_cast<wxKeyCode>(WXK_F1 + (key - GDK_KEY_F1)));
    }
    if (gdouble x = 0, y = 0; (event.type == GDK_BUTTON_PRESS || event.type == GDK_TOUCH_BEGIN) &&
                              gdk_event_get_root_coords(&event, &x, &y) != 0) {
        listener.click({static_cast<int>(x), static_cast<int>(y)});
    }
    return TRUE;  // the hook stays
}

}  // namespace

void use_readable_font() {
    constexpr int readable = 11 * PANGO_SCALE;
    gchar* name = nullptr;
    g_object_get(gtk_settings_get_default(), "gtk-font-name", &name, nullptr);
    PangoFontDescription* const font = pango_font_description_from_string(name);
    g_free(name);
    if (pango_font_description_get_size(font) < readable) {
        pango_font_description_set_size(font, readable);
        name = pango_font_description_to_string(font);
        g_object_set(gtk_settings_get_default(), "gtk-font-name", name, nullptr);
        g_free(name);
    }
    pango_font_description_free(font);
}

void switch_off_animations() { g_object_set(gtk_settings_get_default(), "gtk-enable-animations", FALSE, nullptr); }

void keep_scroll_bars_in_view() { g_setenv("GTK_OVERLAY_SCROLLING", "0", TRUE); }

void keep_on_screen(wxDialog& dialog) {
    const wxSize room = wxDisplay(dialog.GetParent()).GetClientArea().GetSize() - dialog.FromDIP(wxSize(16, 64));
    GdkGeometry most{.max_width = room.x, .max_height = room.y};
    gtk_window_set_geometry_hints(GTK_WINDOW(dialog.GetHandle()), nullptr, &most, GDK_HINT_MAX_SIZE);
}

InputWatch::InputWatch(Listener listener)
    : listener_(std::move(listener)), hook_(g_signal_add_emission_hook(any_event(), 0, hear, &listener_, nullptr)) {}

InputWatch::~InputWatch() { g_signal_remove_emission_hook(any_event(), hook_); }

}  // namespace turnery::ui
