#include "editor/operation_time.hpp"

#include <algorithm>
#include <regex>

#include "text/text.hpp"

namespace turnery {
namespace {

double read_seconds(std::string_view typed) {
    static const std::regex form(R"((?:(\d{1,3}):([0-5]\d))|(\d{1,5}) *s?)");
    const std::string text(trimmed(plain_symbols(typed.substr(0, 100))));
    std::smatch parts;
    if (!std::regex_match(text, parts, form))
        throw InputError(tr("{} is not a time; give minutes and seconds as 1:30, or seconds as 90", in_quotes(typed)));
    return parts[3].matched ? std::stod(parts[3]) : 60 * std::stod(parts[1]) + std::stod(parts[2]);
}

}  // namespace

std::optional<std::pair<double, double>> times_of_operation(const Plan& plan, std::size_t operation) {
    const Path& path = plan.job->planned_path();
    const auto is_its = [&](const Move& move) { return path.passes[move.pass].operation == operation; };
    const auto first = std::find_if(path.moves.begin(), path.moves.end(), is_its);
    if (first == path.moves.end()) return std::nullopt;
    return std::pair(plan.timeline->start_of(first - path.moves.begin()),
                     plan.timeline->start_of(std::find_if_not(first, path.moves.end(), is_its) - path.moves.begin()));
}

std::string minutes_text(double seconds) {
    const long whole = std::lround(std::ceil(seconds));
    return fmt::format("{}:{:02}", whole / 60, whole % 60);
}

GivenFigure feed_for_time(const Plan& plan, std::size_t operation, std::string_view typed) {
    const double wanted = read_seconds(typed) - 0.5;  // as a time is shown rounded up
    const Operation& it = plan.job->setup().operations.at(operation);
    if (it.tool.cuts_threads()) throw InputError(tr("a thread is fed by its pitch; change its speed instead"));
    const Path& path = plan.job->planned_path();
    double feeding = 0;
    double rapids = 0;
    for (std::size_t i = 0; i < path.moves.size(); ++i) {
        if (path.passes[path.moves[i].pass].operation != operation) continue;
        (path.moves[i].feed ? feeding : rapids) += plan.timeline->start_of(i + 1) - plan.timeline->start_of(i);
    }
    if (wanted <= rapids || feeding == 0)
        throw InputError(tr("its rapid moves alone take {}; give a longer time", minutes_text(rapids)));
    const double faster = feeding / (wanted - rapids);
    const Cutting& cutting = it.cutting;
    if (cutting.speed.surface_speed && cutting.feed.per == Feed::Per::minute)
        return {cutting.feed.rate * faster, Quantity::feed_per_minute};
    return {cutting.feed_per_rev(0) * faster, Quantity::feed_per_rev};
}

}  // namespace turnery
