#include "text/message.hpp"

#include <fmt/format.h>
#include <libintl.h>

namespace turnery {

std::string translated(const char* text) { return dgettext(text_domain, text); }

std::string translate(fmt::string_view format, fmt::format_args arguments) {
    const std::string english(format.data(), format.size());
    try {
        return fmt::vformat(translated(english.c_str()), arguments);
    } catch (const fmt::format_error&) {
        return fmt::vformat(format, arguments);
    }
}

}  // namespace turnery
