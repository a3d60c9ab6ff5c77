#include "job/problems.hpp"

#include <algorithm>

#include "profiles/settings.hpp"
#include "verifier/check.hpp"

namespace turnery {
namespace {

constexpr std::size_t most_listed = 10;

// Behind the part (mm), beyond what the check insists on.
constexpr double spare_stickout = 4;

std::string in_file(const Origin& origin, const std::string& text) {
    return origin.file.empty() ? text : fmt::format("{}: {}", origin.file, text);
}

std::string located(const SegmentProblem& problem, const Origin& origin) {
    if (problem.segment < origin.rows.size()) {
        return tr("{}, row {} (segment {}), {}: {}", origin.file, origin.rows[problem.segment], problem.segment + 1,
                  name_of(problem.field), problem.cause);
    }
    return in_file(origin, tr("Segment {}, {}: {}", problem.segment + 1, label_of(problem.field), problem.cause));
}

Contour sound_contour(const Part& part, const Origin& origin) {
    std::vector<std::string> lines;
    for (const SettingProblem& problem : setting_problems(part)) {
        lines.push_back(in_file(origin, fmt::format("{}: {}", translated(problem.setting->label), problem.cause)));
    }
    Profile profile = profile_of(part.segments, lines.empty() ? part.stock.diameter : std::nullopt, part.units);
    for (const SegmentProblem& problem : profile.problems) {
        if (lines.size() < most_listed) lines.push_back(located(problem, origin));
    }
    if (part.segments.empty() && !part.program)
        lines.push_back(in_file(origin, tr("the part has no segments; add one")));
    if (lines.empty()) return std::move(profile.contour);
    std::string text = lines.front();
    std::for_each(lines.begin() + 1, lines.end(), [&](const std::string& line) { text += '\n' + line; });
    throw InputError(text);
}

double stickout_for(const Part& part, double length) {
    const double lean = std::max(-1 / std::tan(radians(part.tool.leading_edge())), 0.0);
    return part.stock.stickout.value_or(std::ceil(length + (holder_height + 2 * part.tool.nose_radius) * lean +
                                                  part.tool.nose_radius + chuck_clearance + spare_stickout));
}

}  // namespace

void require_sound(const Part& part, const Origin& origin) { sound_contour(part, origin); }

JobSetup setup_of(const Part& part, const Origin& origin) {
    JobSetup setup{sound_contour(part, origin), 0, part.stock.face, 0, part.tool, part.cutting, part.units};
    if (!part.stock.diameter) {
        throw InputError(in_file(origin, tr("give the stock diameter; the part needs at least {}",
                                            shown_length(2 * bounds_of(setup.contour).high.x, part.units))));
    }
    setup.stock_radius = *part.stock.diameter / 2;
    setup.chuck_face = -stickout_for(part, -setup.part_end());
    return setup;
}

Program program_of(const Part& part, const Origin& origin) {
    require_sound(part, origin);
    ProgramSurroundings surroundings{part.units};
    if (part.stock.diameter) surroundings.clear_of = {part.stock.face, *part.stock.diameter / 2};
    try {
        return read_program(part.program.value(), surroundings);
    } catch (const ProgramError& error) {
        if (origin.file.empty()) throw;
        throw InputError(tr("{} (read as {}), {}", origin.file, name_of(part.program->dialect), error.what()));
    }
}

JobSetup setup_for(const Program& program, const Part& part) {
    const Bounds reach = program.path.bounds();
    const double lean = std::max(-1 / std::tan(radians(part.tool.leading_edge())), 0.0);
    const double depth = std::max(part.stock.diameter.value_or(0) / 2 - reach.low.x, 0.0);
    return {{},
            part.stock.diameter.value_or(0) / 2,
            part.stock.face,
            -stickout_for(part, std::max(-reach.low.z, 0.0) + depth * lean),
            part.tool,
            part.cutting,
            program.units};
}

}  // namespace turnery
