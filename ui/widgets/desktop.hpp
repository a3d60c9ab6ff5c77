// What only GTK itself can do.
#pragma once

#include <functional>

namespace turnery::ui {

/// Raises the desktop's font, for this program, to a size that can be read from a step away.
void use_readable_font();

/// Hears Esc wherever the focus is, even in a menu or one of GTK's own dialogs, which wxWidgets does not see into.
class EscapeKey {
public:
    /// The key then goes on to do what it would have done.
    explicit EscapeKey(std::function<void()> pressed);
    EscapeKey(const EscapeKey&) = delete;
    EscapeKey& operator=(const EscapeKey&) = delete;
    ~EscapeKey();

private:
    std::function<void()> pressed_;
    unsigned snooper_;
};

}  // namespace turnery::ui
