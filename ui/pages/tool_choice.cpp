#include "ui/pages/tool_choice.hpp"

#include <wx/choicdlg.h>

#include <algorithm>
#include <utility>

namespace turnery::ui {
namespace {

int index_of(const Tool& tool, const std::vector<Tool>& tools) {
    const auto found = std::find_if(tools.begin(), tools.end(), [&](const Tool& each) { return each.is_same(tool); });
    return found == tools.end() ? wxNOT_FOUND : static_cast<int>(found - tools.begin());
}

}  // namespace

ToolChoice::ToolChoice(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice, const char* name)
    : wxChoice(parent, wxID_ANY), workbench_(workbench), lathe_(lathe) {
    SetName(name);
    SetMinSize(FromDIP(wxSize(150, -1)));
    Bind(wxEVT_CHOICE, [this, &notice](wxCommandEvent& event) {
        attempt(notice, [&] { fit(tools_.at(static_cast<std::size_t>(event.GetSelection()))); });
    });
    workbench.listen([this](Workbench::Change change) {
        if (change == Workbench::Change::plan) list_tools();
    });
}

void ToolChoice::list_tools() {
    const std::shared_ptr<const Job>& job = workbench_.plan().job;
    std::vector<Tool> all = job ? job->setup().tools() : std::vector<Tool>{};
    if (job) main_ = job->setup().tool;
    if (main_) all.push_back(*main_);
    all.insert(all.end(), workbench_.library().begin(), workbench_.library().end());
    const std::vector<Tool> before = std::exchange(tools_, {});
    wxArrayString names;
    for (const Tool& tool : all) {
        if (index_of(tool, tools_) != wxNOT_FOUND) continue;
        tools_.push_back(tool);
        names.Add(wx(listed_label(tool)));
    }
    if (tools_ != before) Set(names);

    // The tool in the post may have been measured since it was fitted.
    const RunStatus status = lathe_.status();
    const int index = status.tool ? index_of(*status.tool, tools_) : wxNOT_FOUND;
    if (index != wxNOT_FOUND && status.state == RunState::idle && !status.may_move())
        fit(tools_.at(static_cast<std::size_t>(index)));
}

void ToolChoice::fit(const Tool& tool) {
    lathe_.command([&](RunControl& control) { control.fit(tool); });
}

void ToolChoice::tick(const RunStatus& status) {
    const int index = status.tool ? index_of(*status.tool, tools_) : wxNOT_FOUND;
    if (index != GetSelection()) SetSelection(index);
}

void ToolChoice::asking(const std::function<void()>& work) {
    try {
        return work();
    } catch (const NeedsTool&) {
        int last = 0;
        lathe_.command([&](const RunControl& control) {
            if (const std::optional<Tool>& tool = control.state().post.last_known())
                last = std::max(index_of(*tool, tools_), 0);
        });
        const int index =
            wxGetSingleChoiceIndex(wx(tr("Which tool is in the post?")), "Turnery", GetStrings(), last, this);
        if (index == wxNOT_FOUND) throw;
        fit(tools_.at(static_cast<std::size_t>(index)));
    }
    work();
}

}  // namespace turnery::ui
