#include "storage/merge.hpp"

#include <algorithm>
#include <iterator>

#include "storage/machine_keys.hpp"
#include "storage/screw_map_text.hpp"
#include "storage/tool_library.hpp"
#include "text/message.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

using Tools = std::vector<Tool>;

bool has(const Tools& tools, const Tool& tool) { return std::find(tools.begin(), tools.end(), tool) != tools.end(); }

bool has_version_of(const Tools& tools, const Tool& tool) {
    return std::any_of(tools.begin(), tools.end(),
                       [&](const Tool& other) { return other.number == tool.number || other.name == tool.name; });
}

Tools without(Tools tools, const Tools& others) {
    std::erase_if(tools, [&](const Tool& tool) { return has(others, tool); });
    return tools;
}

// Two new tools are both wanted, though each side took the same free number. Returns a line for each that moved.
std::vector<std::string> renumber_new(Tools& mine, const Tools& before, const Tools& on_disk) {
    std::vector<std::string> lines;
    for (Tool& tool : mine) {
        const auto in_the_way = [&](const Tool& other) {
            return other.number == tool.number && other.name != tool.name;
        };
        if (has_version_of(before, tool) || std::none_of(on_disk.begin(), on_disk.end(), in_the_way)) continue;
        Tools taken = before;
        taken.insert(taken.end(), on_disk.begin(), on_disk.end());
        taken.insert(taken.end(), mine.begin(), mine.end());
        const int number = free_number(taken);
        lines.push_back(tr("number {} was taken, so your {} becomes tool {}", tool.number, label_of(tool), number));
        tool.number = number;
    }
    return lines;
}

}  // namespace

Merged<Tools> merged(const Tools& before, const Tools& edited, const Tools& on_disk) {
    Tools mine = without(edited, before);
    const std::vector<std::string> moved = renumber_new(mine, before, on_disk);
    const Tools dropped = without(before, edited);
    Merged<Tools> result{mine};
    std::copy_if(on_disk.begin(), on_disk.end(), std::back_inserter(result.value),
                 [&](const Tool& tool) { return !has_version_of(mine, tool) && !has_version_of(dropped, tool); });
    std::sort(result.value.begin(), result.value.end(),
              [](const Tool& a, const Tool& b) { return a.number < b.number; });

    for (const Tool& tool : without(on_disk, before)) {
        (has(result.value, tool) ? result.kept : result.lost)
            .push_back(has_version_of(before, tool) ? tr("tool {} ({}) was changed", tool.number, label_of(tool))
                                                    : tr("tool {} ({}) was added", tool.number, label_of(tool)));
    }
    for (const Tool& tool : before) {
        if (has_version_of(on_disk, tool)) continue;
        (has_version_of(result.value, tool) ? result.lost : result.kept)
            .push_back(tr("tool {} ({}) was removed", tool.number, label_of(tool)));
    }
    result.kept.insert(result.kept.end(), moved.begin(), moved.end());
    return result;
}

Merged<Machine> merged(const Machine& before, const Machine& edited, const Machine& on_disk) {
    Merged<Machine> result{edited};
    const auto note = [&](const std::string& what, const std::string& was, const std::string& mine,
                          const std::string& theirs) {
        if (theirs == was) return;
        if (mine == was || mine == theirs) {
            result.kept.push_back(tr("{} went from {} to {}", what, was, theirs));
        } else {
            result.lost.push_back(tr("{} went from {} to {}; yours is {}", what, was, theirs, mine));
        }
    };
    note("name", one_line(before.name), one_line(edited.name), one_line(on_disk.name));
    if (edited.name == before.name) result.value.name = on_disk.name;
    for (const MachineKey& key : machine_keys()) {
        note(fmt::format("[{}] {}", key.section, key.key), key.text(before), key.text(edited), key.text(on_disk));
        if (key.get(edited) == key.get(before)) key.set(result.value, key.get(on_disk));
    }
    for (const Axis axis : axes) {
        const auto text = [&](const Machine& machine) { return screw_map_text(machine.slides[axis].screw_map); };
        note(fmt::format("[{}] {}", letter(axis), screw_map_key), text(before), text(edited), text(on_disk));
        if (text(edited) == text(before)) result.value.slides[axis].screw_map = on_disk.slides[axis].screw_map;
    }
    return result;
}

}  // namespace turnery
