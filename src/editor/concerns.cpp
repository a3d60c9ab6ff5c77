#include "editor/concerns.hpp"

#include <algorithm>
#include <numbers>

#include "job/process/variations.hpp"
#include "part/grooves.hpp"
#include "part/process_choices.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

// The changes that are worth a trial, the mildest first.
class Remedies {
public:
    Remedies(const Job& job, const std::vector<Tool>& library) : job_(job), setup_(job.setup()) {
        if (!job.part().unexplained.empty())
            add(tr("Accept the reading"), [](Part& part) { part.reading_accepted = true; });
        add_for_library(library);
        for (std::size_t i = 0; i < setup_.choices.size(); ++i) add_for_operation(i);
        add(tr("Take the proposed threading speed"), [](Part& part) { part.cutting.thread_rpm.reset(); });
        add(tr("Take the proposed depth of cut"), [](Part& part) { part.cutting.depth_of_cut.reset(); });
        add(tr("Take the proposed speed and feeds"), [](Part& part) {
            part.cutting.propose_anew();
            part.cutting.surface_speed.reset();
        });
        if (!setup_.material.is_known())
            add(tr("Cut it as mild steel"), [](Part& part) { part.material = "mild-steel"; });
        add(tr("Take the proposed grip"), [](Part& part) { part.stock.grip = part.stock.blank_length = std::nullopt; });
        add(tr("Stick out as far as it needs"), [](Part& part) { part.stock.stickout.reset(); });
        if (job.part().automatic) add_for_what_is_given();
        if (!job.check().passed() || !job.unmade().empty() || !setup_.bore.empty()) add_other_processes(library);
        add(tr("Propose the whole job"), [](Part& part) { set_automatic(part, true); });
        for (const ThreadCut& thread : setup_.threads) add_relief(thread);
    }

    std::vector<Cure> all;

private:
    void add_for_what_is_given() {
        for (const std::string_view choice : process_choices) {
            const Setting* const setting = find_setting(choice);
            add(tr("Take the proposal for \"{}\"", setting != nullptr ? translated(setting->label) : tr("Main tool")),
                [&](Part& part) { reopen(part, choice); });
        }
    }

    // The search has been through those of an automatic part.
    void add_other_processes(const std::vector<Tool>& library) {
        if (job_.part().automatic) return;
        std::vector<Variation> others = other_toolings(job_, library);
        for (const Variation& way : ways_to_hold(job_.part())) {
            if (way.part.turn_round) others.push_back(way);
        }
        std::stable_partition(others.begin(), others.end(),
                              [&](const Variation& other) { return other.part.part_off == job_.part().part_off; });
        for (const Variation& other : others) add(other.label, [&](Part& part) { part = other.part; });
    }

    void add(const std::string& label, const std::function<void(Part&)>& change) {
        Part part = job_.part();
        change(part);
        part.note_changes_from(job_.part());
        if (part != job_.part()) all.push_back({label, std::move(part)});
    }

    void add_for_library(const std::vector<Tool>& library) {
        const auto is_lacking = [&](const std::optional<Tool>& copy) {
            return copy && in_library(*copy, library) == nullptr;
        };
        add(tr("Use the library's tools"), [&](Part& part) {
            if (is_lacking(part.tool.chosen) || setup_.tool.is_given_by_angles()) part.tool = {};
            for (const int setup : {1, 2}) {
                for (OperationChoice& choice : part.operations_of(setup)) {
                    if (!is_lacking(choice.tool)) continue;
                    choice.tool.reset();
                    choice.tool_chosen = part.operations_settled = false;
                }
            }
        });
    }

    void add_relief(const ThreadCut& thread) try {
        if (setup_.is_second()) return;  // its threads are entered from the other end
        add(tr("Add a relief groove to {}", thread.callout), [&](Part& part) {
            const SegmentShape shape = shape_of(part).of(thread.surface).shapes.at(thread.segment).value();
            const Segment relief = thread_relief(thread, setup_.units);
            let_in_groove(part.segments_of(thread.surface), thread.segment, shape, thread.surface,
                          shape.start.z - shape.end.z - relief.length.value(), relief, setup_.units);
            part.clear_rest = true;
        });
    } catch (const InputError&) {
        return;  // there is no room for one
    }

    void add_for_operation(std::size_t index) {
        const OperationChoice& choice = setup_.choices[index];
        const auto offer = [&](const std::string& label, const std::function<void(OperationChoice*)>& change) {
            add(label, [&](Part& part) { change(&(part.operations_of(setup_.number) = setup_.choices)[index]); });
        };
        if (!choice.enabled)
            return offer(tr("Switch on \"{}\"", label_of(choice.kind)),
                         [](OperationChoice* it) { it->enabled = true; });
        for (const auto& given : choice.figures) {
            offer(tr("Take the proposed {}", lower_case(label_of(given.first))),
                  [&](OperationChoice* it) { it->figures.erase(given.first); });
        }
        if (const Tool& tool = choice.tool ? *choice.tool : setup_.tool; tool.is_hss()) {
            const double around = std::numbers::pi * (tool.drills() ? tool.width : 2 * setup_.bar.radius());
            const double rpm = 10 * std::ceil(100 * setup_.material.hss_speed / around);
            offer(tr("Slow it to {} rpm", decimal(rpm, 0)), [&](OperationChoice* it) {
                it->figures[Figure::speed] = {rpm, Quantity::rpm};
            });
        }
        if (choice.kind == Operation::Kind::thread_outside && index > 0 &&
            setup_.choices[index - 1].kind == Operation::Kind::groove)
            offer(tr("Thread before grooving"), [](OperationChoice* it) { std::swap(it[-1], *it); });
    }

    const Job& job_;
    const Setup& setup_;
};

// The faults come first, and the notes, which are left out, last.
std::span<const Finding> to_answer(const Job& job) {
    const std::vector<Finding>& all = job.findings();
    return {all.begin(),
            std::find_if(all.begin(), all.end(), [](const Finding& each) { return each.level == Level::note; })};
}

// A change may leave the same trouble, with other figures. A feature that is still not made is not cured at all.
bool is_like(const Finding& a, const Finding& b) {
    const auto is_spoilt = [&](const Verdict& verdict) { return !verdict.is_made() && verdict.feature == a.feature(); };
    const auto subject = [](const Finding& finding) {
        return std::tuple(finding.cause, finding.from_second, finding.feature(), finding.operation, finding.line);
    };
    return subject(a) == subject(b) || std::any_of(b.features.begin(), b.features.end(), is_spoilt);
}

}  // namespace

std::vector<Concern> concerns_of(const Job& job) {
    std::vector<Concern> concerns;
    for (const Finding& finding : to_answer(job)) {
        concerns.push_back({text_of(finding, job.setup().units), finding.from_second ? std::nullopt : finding.place,
                            finding.level == Level::fault});
    }
    return concerns;
}

std::map<std::size_t, Cure> cures_for(const Job& job, const std::vector<Tool>& library,
                                      const std::function<Job(const Part&)>& plan) {
    const std::span<const Finding> before = to_answer(job);
    std::map<std::size_t, Cure> cures;
    if (before.empty() || job.part().program) return cures;
    for (std::size_t i = 0; i < before.size(); ++i) {
        if (before[i].cause == Cause::tool_to_get)
            cures.emplace(i, Cure{tr("I have it: add it to the library"), job.part(), {before[i].tool.value()}});
    }
    const Remedies remedies(job, library);
    for (const Cure& remedy : remedies.all) {
        if (cures.size() == before.size()) break;
        std::optional<Job> tried;
        try {
            tried = plan(remedy.part);
        } catch (const InputError&) {
            continue;
        }
        const std::span<const Finding> after = to_answer(*tried);
        if (!tried->check().passed() || (job.check().passed() && after.size() >= before.size())) continue;
        for (std::size_t i = 0; i < before.size(); ++i) {
            if (std::none_of(after.begin(), after.end(), [&](const Finding& left) { return is_like(before[i], left); }))
                cures.emplace(i, remedy);
        }
    }
    return cures;
}

}  // namespace turnery
