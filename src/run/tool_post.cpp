#include "run/tool_post.hpp"

#include <algorithm>
#include <utility>

namespace turnery {

std::optional<Point> shift_from(const Tool& before, const Tool& after) {
    if (before.is_same(after)) return Point{};
    if (!before.offset || !after.offset || (before.name.empty() && after.name.empty())) return std::nullopt;
    return *after.offset - *before.offset;
}

bool is_reference(const Tool& tool) {
    return tool.name.empty() || (tool.kind == Tool::Kind::turning && tool.offset == Point{});
}

std::optional<Point> ToolPost::place_of(const Tool& tool) const {
    return tool.offset ? std::optional(*tool.offset + Point{0, correction(tool)}) : std::nullopt;
}

std::optional<Point> ToolPost::fit(const Tool& tool) {
    const std::optional<Tool> before = std::exchange(last_, tool);
    sure_ = true;
    if (tool.offset || !before || !before->is_same(tool)) touches = {};
    return before ? shift_from(*before, tool) : Point{};
}

double ToolPost::correction(const Tool& tool) const {
    double sum = 0;
    for (const auto& [corrected, by] : corrections_) sum += corrected.is_same(tool) ? by : 0;
    return sum;
}

void ToolPost::correct(const Tool& tool, double more) { corrections_.emplace_back(tool, more); }

void ToolPost::touched_off() {
    end_corrections();
    zero_tool_ = last_;
}

void ToolPost::end_corrections() {
    corrections_.clear();
    zero_tool_.reset();
    zero_error_ = 0;
    found_.clear();
}

Tool ToolPost::found_at(Tool tool, Point place) {
    tool.offset = place - Point{0, zero_error_};
    correct(tool, zero_error_ - correction(tool));
    if (zero_tool_ && zero_tool_->is_same(tool)) zero_tool_.reset();
    std::erase_if(found_, [&](const Tool& each) { return each.is_same(tool); });
    return found_.emplace_back(std::move(tool));
}

Tool ToolPost::found_along_bed(Tool tool, double z) {
    tool.offset.value().z = z;
    std::replace_if(found_.begin(), found_.end(), [&](const Tool& each) { return each.is_same(tool) && each.offset->x == tool.offset->x; }, tool);
    return tool;
}

bool ToolPost::keeps_correction(const Tool& tool) const {
    return tool.offset && !is_reference(tool) && !(zero_tool_ && zero_tool_->is_same(tool));
}

std::vector<Tool> ToolPost::found_further_out(const Tool& tool, double more, std::span<const Tool> library) {
    if (keeps_correction(tool)) return {found_at(tool, place_of(tool).value() + Point{0, more})};
    correct(tool, more);
    if (!zero_tool_ || !zero_tool_->is_same(tool)) return {};
    zero_error_ += more;
    for (const Tool& other : std::exchange(found_, {})) {
        const auto as_found = [&](const Tool& each) {
            return each.is_same(other) && each.offset && distance(*each.offset, other.offset.value()) < same_place;
        };
        if (std::any_of(library.begin(), library.end(), as_found)) found_at(other, place_of(other).value());
    }
    return found_;
}

}  // namespace turnery
