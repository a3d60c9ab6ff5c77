// The page for all that goes beyond a plain outside: the list of operations, their tools and figures, and settings.
#pragma once

#include <wx/checkbox.h>
#include <wx/checklst.h>
#include <wx/scrolwin.h>

#include <list>

#include "ui/widgets/setting_field.hpp"

namespace turnery::ui {

class OperationsPage : public wxScrolledWindow {
public:
    OperationsPage(wxWindow* parent, Workbench& workbench);

private:
    wxCheckBox* flag(const std::string& text, const char* name, bool Part::*member);
    void show_operations();
    void show_tools();
    wxSizer* figure_fields();
    void show_figures();
    void explain(Figure figure);
    void change_chosen(const std::function<void(std::vector<OperationChoice>&, std::size_t)>& change,
                       const void* typist = nullptr);
    void shift(int by);
    void retool(std::size_t index);

    Workbench& workbench_;
    Notice* notice_;
    wxCheckListBox* list_ = nullptr;
    wxChoice* tool_ = nullptr;
    wxChoice* main_tool_ = nullptr;
    std::array<wxTextCtrl*, cutting_figures.size()> figures_{};
    std::array<wxStaticText*, cutting_figures.size()> figure_units_{};
    std::list<SettingField> fields_;
    std::vector<OperationChoice> operations_;
    std::vector<std::optional<Operation>> planned_;  // for each of those, if it is in the plan
    std::vector<Tool> offered_;                      // for the chosen operation, after "as proposed"
    std::vector<Tool> offered_main_;
};

}  // namespace turnery::ui
