#include "job/leftovers.hpp"

#include <algorithm>

#include "job/needs.hpp"
#include "part/process_choices.hpp"
#include "planner/proposal/rest.hpp"

namespace turnery {
namespace {

constexpr std::size_t most_advised_on = 12;
constexpr std::size_t most_edges_advised_on = 500;  // trying every tool on a longer contour would hold up the plan

// The row that is furthest out comes first.
void put_in_order(std::vector<Verdict>& features) {
    const auto weight = [](const Verdict& verdict) { return std::pair(!verdict.feature.field, verdict.size); };
    const auto chief = std::max_element(features.begin(), features.end(),
                                        [&](const Verdict& a, const Verdict& b) { return weight(a) < weight(b); });
    std::rotate(features.begin(), chief, chief + 1);
}

// The one that is furthest out speaks for the whole patch.
std::vector<Finding> findings_on(const Patch& patch, const std::vector<Need>& needs) {
    std::vector<Finding> findings;
    for (std::size_t i = 0; i < needs.size(); ++i) {
        const Patch::Unmade& unmade = patch.features[i];
        if (findings.empty() || findings.back().need != needs[i])
            findings.push_back(
                {.level = Level::warning, .surface = patch.surface, .stretch = unmade.stretch, .need = needs[i]});
        Finding& finding = findings.back();
        finding.features.push_back(unmade.verdict);
        finding.stretch.from = std::min(finding.stretch.from, unmade.stretch.from);
        if (unmade.verdict.size > finding.size)
            std::tie(finding.size, finding.place) = std::pair(unmade.verdict.size, unmade.verdict.place);
    }
    for (Finding& finding : findings) put_in_order(finding.features);
    Finding& worst = *std::max_element(findings.begin(), findings.end(),
                                       [](const Finding& a, const Finding& b) { return a.size < b.size; });
    worst.stretch = patch.stretch;
    worst.size = patch.thickest.size;
    worst.place = patch.thickest.place;
    return findings;
}

void name_tools_to_clear(std::vector<Finding>& findings, const Part& part, const Setup& setup,
                         const std::vector<Tool>& library) {
    std::vector<Finding*> outside;
    std::vector<Stretch> places;
    for (Finding& finding : findings) {
        finding.needs_clear_rest = !part.clear_rest;
        finding.was_searched = is_open(part, choice_of::turning_round);
        if (finding.surface != Surface::outside || finding.cause != Cause::out_of_reach) continue;
        if (finding.need.kind == Need::Kind::smaller_nose) continue;  // trials overlook every fillet
        outside.push_back(&finding);
        places.push_back(finding.stretch);
    }
    if (places.empty() || setup.contour.size() > most_edges_advised_on) return;
    const std::vector<const Tool*> tools = tools_to_clear(setup, library, places);
    for (std::size_t i = 0; i < tools.size(); ++i) {
        if (tools[i] != nullptr) outside[i]->tool = *tools[i];
    }
}

}  // namespace

std::optional<Operation::Kind> switched_off_on(Surface surface, const Setup& setup) {
    for (const OperationChoice& choice : setup.choices) {
        if (!choice.enabled && shapes_the_part(choice.kind) && surface_of(choice.kind) == surface) return choice.kind;
    }
    return std::nullopt;
}

std::vector<Finding> findings_on(const std::vector<Patch>& patches, const Part& part, const Setup& setup,
                                 const std::vector<Tool>& library) {
    std::vector<Finding> findings;
    std::map<Surface, std::vector<Piece>> pieces;
    for (const Patch& patch : patches) {
        if (!pieces.contains(patch.surface)) pieces[patch.surface] = pieces_of(setup, patch.surface);
        for (Finding& finding : findings_on(patch, needs_of(patch, pieces[patch.surface], setup))) {
            finding.operation = switched_off_on(patch.surface, setup);
            finding.cause = finding.operation ? Cause::left_by_switch : Cause::out_of_reach;
            findings.push_back(std::move(finding));
        }
    }
    Finding more{.cause = Cause::more_not_made, .level = Level::warning};
    if (findings.size() > most_advised_on)
        std::stable_sort(findings.begin(), findings.end(),
                         [](const Finding& a, const Finding& b) { return a.size > b.size; });
    for (std::size_t i = most_advised_on; i < findings.size(); ++i)
        more.features.insert(more.features.end(), findings[i].features.begin(), findings[i].features.end());
    findings.resize(std::min(findings.size(), most_advised_on));
    name_tools_to_clear(findings, part, setup, library);
    if (!more.features.empty()) findings.push_back(std::move(more));
    return findings;
}

}  // namespace turnery
