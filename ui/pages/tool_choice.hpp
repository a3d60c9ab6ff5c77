// Shows which tool is in the post, and lets the operator say so.
#pragma once

#include "editor/lathe.hpp"
#include "editor/workbench.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

class ToolChoice : public wxChoice {
public:
    /// Refusals are said in `notice`.
    ToolChoice(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice, const char* name);

    void tick(const RunStatus& status);

    /// Does `work`. If that needs to know the tool, asks for it and tries again.
    void asking(const std::function<void()>& work);

private:
    void list_tools();
    void fit(const Tool& tool);

    Workbench& workbench_;
    Lathe& lathe_;
    std::optional<Tool> main_;  // of the last job, so that it keeps its name while there is none
    std::vector<Tool> tools_;   // the job's, and then the rest of the library
};

}  // namespace turnery::ui
