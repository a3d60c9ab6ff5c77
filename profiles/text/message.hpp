// What Turnery says to people: translated text, the two kinds of refusal, and progress.
#pragma once

#include <fmt/core.h>

#include <functional>
#include <stdexcept>
#include <string>

namespace turnery {

/// The gettext domain of every message.
inline constexpr const char* text_domain = "turnery";

/// Looks `format` up in the message catalogue and fills it in. A broken translation falls back to English.
std::string translate(fmt::string_view format, fmt::format_args arguments);

/// A message in the user's language.
template <typename... Arguments>
std::string tr(fmt::format_string<const Arguments&...> format, const Arguments&... arguments) {
    return translate(format, fmt::make_format_args(arguments...));
}

/// Marks text in a table for the catalogue. Pass it to `translated` when it is shown.
constexpr const char* tr_later(const char* text) { return text; }
std::string translated(const char* text);

/// Bad input or usage. The text names the place, the cause and the way out.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// The input is well formed, but the machine must not move on it.
class UnsafeError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// Told the share of long work that is done, from 0 to 1. It may be empty, and it may throw to abandon the work.
using Progress = std::function<void(double)>;

}  // namespace turnery
