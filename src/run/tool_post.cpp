#include "run/tool_post.hpp"

#include <utility>

namespace turnery {

std::optional<Point> ToolPost::fit(const Tool& tool) {
    const std::optional<Tool> before = std::exchange(last_, tool);
    sure_ = true;
    if (!before || before->is_same(tool)) return Point{};
    return before->offset && tool.offset ? std::optional(*tool.offset - *before->offset) : std::nullopt;
}

double ToolPost::correction(const Tool& tool) const {
    double sum = 0;
    for (const auto& [corrected, by] : corrections_) sum += corrected.is_same(tool) ? by : 0;
    return sum;
}

void ToolPost::correct(const Tool& tool, double more) { corrections_.emplace_back(tool, more); }

}  // namespace turnery
