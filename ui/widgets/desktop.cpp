#include "ui/widgets/desktop.hpp"

// GTK 3 offers no replacement for key snoopers.
#define GDK_DISABLE_DEPRECATION_WARNINGS
#include <gtk/gtk.h>

namespace turnery::ui {
namespace {

gint snoop(GtkWidget* /*grabbing*/, GdkEventKey* event, gpointer pressed) {
    if (event->type == GDK_KEY_PRESS && event->keyval == GDK_KEY_Escape)
        (*static_cast<std::function<void()>*>(pressed))();
    return 0;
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

EscapeKey::EscapeKey(std::function<void()> pressed)
    : pressed_(std::move(pressed)), snooper_(gtk_key_snooper_install(snoop, &pressed_)) {}

EscapeKey::~EscapeKey() { gtk_key_snooper_remove(snooper_); }

}  // namespace turnery::ui
