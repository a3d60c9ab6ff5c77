#include "drawings/file/document.hpp"

#include <algorithm>

#include "drawings/sheet/words.hpp"

namespace turnery::dxf {
namespace {

std::vector<const Entity*> texts_in(const Document& document, const std::string& name) {
    constexpr std::size_t most_texts = 8;
    std::vector<const Entity*> texts;
    const auto block = document.blocks.find(name);
    if (block == document.blocks.end()) return texts;
    for (const Document::Member& member : block->second.members) {
        if (member.entity.kind == Entity::Kind::text && texts.size() < most_texts) texts.push_back(&member.entity);
    }
    return texts;
}

// Some programs write each deviation, or the fit, as a text of its own.
std::string limits_among(const std::vector<const Entity*>& texts) {
    std::string limits;
    for (const Entity* const each : texts) {
        const std::string& text = each->text;
        const bool zero = !text.empty() && text.find_first_not_of("+-0.,") == std::string::npos;
        if (zero || (!size_in(text) && gives_limits("Ø1 " + text))) limits += (limits.empty() ? " " : "/") + text;
    }
    return limits;
}

}  // namespace

bool is_automatic(const Entity& dimension) { return dimension.text.empty() || mentions(dimension.text, {"<>"}); }

std::string text_of(const Document& document, const Entity& dimension) {
    if (!is_automatic(dimension)) return dimension.text;
    const Vector way = dimension.points[2];
    const Vector span = dimension.points[1] - dimension.points[0];
    const double measured = std::abs(span.x * way.x + span.y * way.y + span.z * way.z) / way.size();
    std::string text = dimension.text.empty() ? "<>" : dimension.text;
    text.replace(text.find("<>"), 2, dimension.style->figure(measured));

    // The block holds what was last shown. Some programs write none, or leave the figure or the limits out of it.
    const std::vector<const Entity*> shown = texts_in(document, dimension.block);
    if (shown.size() == 1 && !mentions(shown[0]->text, {"<>"}) &&
        (!dimension.style->has_limits() || gives_limits(shown[0]->text)))
        return shown[0]->text;
    return gives_limits(text) ? text : text + limits_among(shown);
}

}  // namespace turnery::dxf
