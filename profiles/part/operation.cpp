#include "part/operation.hpp"

#include "text/message.hpp"

namespace turnery {
namespace {

struct Facts {
    std::string_view name;
    const char* label;
    Tool::Kind tool;
};

const Facts& facts_of(Operation::Kind kind) {
    using enum Tool::Kind;
    static constexpr std::array<Facts, operation_kinds.size()> all = {
        {{"face", tr_later("Face"), turning},
         {"drill", tr_later("Drill"), drill},
         {"rough-outside", tr_later("Rough outside"), turning},
         {"rough-bore", tr_later("Rough the bore"), boring},
         {"finish-outside", tr_later("Finish outside"), turning},
         {"finish-bore", tr_later("Finish the bore"), boring},
         {"back-turn", tr_later("Back-turn"), left_hand},
         {"groove", tr_later("Groove"), blade},
         {"thread-outside", tr_later("Thread outside"), threading},
         {"thread-bore", tr_later("Thread the bore"), inside_threading},
         {"part-off", tr_later("Part off"), blade}}};
    return all.at(static_cast<std::size_t>(kind));
}

}  // namespace

bool Operation::takes(const Tool& candidate) const { return candidate.kind == facts_of(kind).tool; }
std::string_view name_of(Operation::Kind kind) { return facts_of(kind).name; }
std::string label_of(Operation::Kind kind) { return translated(facts_of(kind).label); }

}  // namespace turnery
