#include "ui/machine_bar.hpp"

#include <wx/config.h>

#include "storage/folders.hpp"
#include "storage/machine_file.hpp"
#include "ui/calibration_dialog.hpp"
#include "ui/machine_dialog.hpp"

namespace turnery::ui {
namespace {

std::string chosen_name() { return utf8(wxConfigBase::Get()->Read("machine", default_machine)); }

}  // namespace

Machine remembered_machine() {
    Machine machine;
    if (attempt(nullptr, [&] { machine = load_machine(chosen_name()); })) return machine;
    wxConfigBase::Get()->DeleteEntry("machine");
    return load_machine((data_folder() / "machines" / default_machine).concat(".toml"));
}

MachineBar::MachineBar(wxWindow* parent, Workbench& workbench, Lathe& lathe, Notice& notice)
    : wxPanel(parent), workbench_(workbench), lathe_(lathe), notice_(notice) {
    machines_ =
        choice(this, {}, "machine", [this](std::size_t index) { choose(std::filesystem::path(files_.at(index))); });
    machines_->SetMinSize(FromDIP(wxSize(150, -1)));
    wxButton* const edit = button(this, tr("Edit…"), "edit machine", [this] {
        if (const auto file = edit_machine(this, workbench_.machine(), chosen_name() + ".toml")) choose(*file);
    });
    SetSizer(row({machines_, edit}, machines_));
    list_machines();
}

void MachineBar::list_machines() {
    files_ = machine_files();
    machines_->Clear();
    for (const std::filesystem::path& file : files_) {
        const int index = machines_->Append(wx(file.stem().string()));
        if (file.stem() == chosen_name()) machines_->SetSelection(index);
    }
    machines_->SetToolTip(wx(workbench_.machine().name));
}

void MachineBar::choose(const std::filesystem::path& file) {
    attempt(notice_, [&] {
        workbench_.set_machine(load_machine(file));
        lathe_.simulate(workbench_.machine());
        wxConfigBase::Get()->Write("machine", wx(file.stem().string()));
        wxConfigBase::Get()->Flush();
    });
    CallAfter([this] { list_machines(); });
}

void MachineBar::calibrate() {
    const auto measured = ui::calibrate(this, lathe_, workbench_.machine(), workbench_.part().units);
    if (measured) attempt(this, [&] { choose(save_machine(*measured, chosen_name())); });
}

}  // namespace turnery::ui
