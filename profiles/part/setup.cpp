#include "part/setup.hpp"

namespace turnery {

double Setup::kerf() const {
    double widest = 0;
    for (const Step& step : steps) {
        if (step.tool.kind == Tool::Kind::blade) widest = std::max(widest, step.tool.width);
    }
    return part_off ? widest + 1 : 0;
}

double Setup::run_out() const {
    double room = 0;
    for (const ThreadCut& thread : threads) {
        if (thread.surface == Surface::bore) room = std::max(room, 1.5 * thread.pitch);
    }
    return room;
}

const Tool& Setup::tool_numbered(int number) const {
    const auto found =
        std::find_if(steps.begin(), steps.end(), [&](const Step& step) { return step.tool.number == number; });
    return found == steps.end() ? tool : found->tool;
}

std::vector<Tool> Setup::tools() const {
    std::vector<Tool> used;
    for (const Step& step : steps) {
        if (std::find(used.begin(), used.end(), step.tool) == used.end()) used.push_back(step.tool);
    }
    return used;
}

std::vector<Point> Setup::tailstock() const {
    constexpr double centre_hole = 1;  // mm, on radius
    constexpr double body = 40;
    if (!tailstock_radius) return {};
    const double shoulder = stock_face + (*tailstock_radius - centre_hole) / std::tan(radians(30));
    return {{stock_face, 0},
            {stock_face, centre_hole},
            {shoulder, *tailstock_radius},
            {shoulder + body, *tailstock_radius},
            {shoulder + body, 0}};
}

}  // namespace turnery
