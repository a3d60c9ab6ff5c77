#include "ui/dialogs/merge_question.hpp"

#include <algorithm>

namespace turnery::ui {
namespace {

std::string paragraph(const std::string& title, const std::vector<std::string>& lines) {
    constexpr std::size_t most = 8;  // so that the buttons stay on a small screen
    if (lines.empty()) return "";
    std::string text = title + '\n';
    for (std::size_t i = 0; i < std::min(lines.size(), most); ++i) text += "• " + lines[i] + '\n';
    if (lines.size() > most) text += tr("and {} more", lines.size() - most) + '\n';
    return text + '\n';
}

}  // namespace

bool confirm_merge(wxWindow* parent, const std::string& headline, const std::vector<std::string>& kept,
                   const std::vector<std::string>& lost) {
    return confirm(parent, headline,
                   paragraph(tr("Saving undoes these changes, because you changed the same things:"), lost) +
                       paragraph(tr("Saving keeps these changes, together with yours:"), kept) +
                       tr("Cancel saves nothing."),
                   lost.empty() ? tr("&Keep both") : tr("&Save mine"));
}

}  // namespace turnery::ui
