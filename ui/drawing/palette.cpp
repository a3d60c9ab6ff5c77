#include "ui/drawing/palette.hpp"

#include <wx/settings.h>

namespace turnery::ui {

const Palette& light_palette() {
    static const Palette light{.paper = "#ffffff",
                               .ink = "#1c2430",
                               .quiet = "#687180",
                               .good = "#17703a",
                               .warning = "#8f5200",
                               .error = "#b3261e",
                               .error_ground = "#fcdcd9",
                               .closed = "#e9e9e9",
                               .stock = "#eee9dd",
                               .part = "#bccbdb",
                               .chuck = "#8b93a0",
                               .selected = "#7fb2f5",
                               .unreachable = "#d92d20",
                               .tool = "#e3a81c",
                               .rough = "#c26400",
                               .finish = "#0b4fa8",
                               .rapid = "#8a92a0"};
    return light;
}

const Palette& palette() {
    static const Palette dark{.paper = "#1d2127",
                              .ink = "#e6eaf0",
                              .quiet = "#9ca5b3",
                              .good = "#63d68c",
                              .warning = "#f2b556",
                              .error = "#ff8f87",
                              .error_ground = "#612521",
                              .closed = "#444444",
                              .stock = "#39372f",
                              .part = "#4b5e74",
                              .chuck = "#697180",
                              .selected = "#3775c4",
                              .unreachable = "#f2564b",
                              .tool = "#e3a81c",
                              .rough = "#f0a040",
                              .finish = "#8fc4ff",
                              .rapid = "#838b98"};
    return wxSystemSettings::GetAppearance().IsDark() ? dark : light_palette();
}

}  // namespace turnery::ui
