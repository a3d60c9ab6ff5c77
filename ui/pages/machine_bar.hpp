// Chooses and edits the machine, and connects to it.
#pragma once

#include <wx/combobox.h>
#include <wx/panel.h>

#include "editor/lathe.hpp"
#include "editor/workbench.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

/// The machine that was chosen last time, or the reference lathe.
Machine remembered_machine();

class MachineBar : public wxPanel {
public:
    MachineBar(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice);

    /// Writes a changed machine to the chosen one's file, and goes over to it.
    void save(const Machine& machine);

private:
    void list_machines();
    void list_ports();
    void set_connected(bool connected);
    void choose(const std::filesystem::path& file);

    Workbench& workbench_;
    Lathe& lathe_;
    Notice& notice_;
    wxChoice* machines_;
    wxComboBox* port_;
    wxButton* connect_;
    wxComboBox* scales_port_;
    wxSizer* scales_row_;
    std::vector<std::filesystem::path> files_;
};

}  // namespace turnery::ui
