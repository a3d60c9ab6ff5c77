// The File menu's work: new, open, save, export, recent files, and keeping unsaved work safe.
#pragma once

#include <wx/filehistory.h>
#include <wx/timer.h>
#include <wx/window.h>

#include "editor/recovery.hpp"
#include "editor/workbench.hpp"

namespace turnery::ui {

class FileActions {
public:
    /// `saved` is called whenever the document's file or saved state may have changed. `warn` may be called at any
    /// time, even during a cut, so it must not open a dialog.
    FileActions(wxWindow* window, Workbench& workbench, std::function<void()> saved,
                std::function<void(const std::string&)> warn);

    [[nodiscard]] wxFileHistory& recent() { return recent_; }

    /// Offers the work of an editor that died. True if it was taken up.
    bool recover();

    /// Asks about unsaved changes. False if the operator wants to keep working.
    bool may_discard();

    void start_new();
    void start_new_program();
    void choose_and_open();
    void open(const std::filesystem::path& file);

    /// The part or program that was last opened or saved. False if there is none, or it cannot be read.
    bool reopen_last();
    /// Neither of those will open that part again. Returns the file that holds it.
    std::optional<std::filesystem::path> give_up_reopening();

    /// Opens a copy, so that saving does not touch the sample.
    void open_sample(const std::filesystem::path& file);

    bool save();
    bool save_as();
    void export_table();
    void export_program();
    void export_drawing();
    void export_step();
    void export_mesh();
    void export_sheet();

private:
    std::optional<std::filesystem::path> ask_for_name(const std::string& title, const std::string& kind,
                                                      const std::string& ending);
    std::optional<std::filesystem::path> ask_for_export(const std::string& title, const std::string& kind,
                                                        const std::string& ending);
    void export_shape(const std::string& title, const std::string& kind, const std::string& ending);
    bool save_to(const std::filesystem::path& file, IfChanged if_changed = IfChanged::refuse);
    bool ask_about_change(const std::filesystem::path& file);
    void autosave();
    void remember(const std::filesystem::path& file);

    wxWindow* window_;
    Workbench& workbench_;
    std::function<void()> saved_;
    std::function<void(const std::string&)> warn_;
    wxFileHistory recent_;
    wxTimer autosave_;
    bool warned_of_autosave_ = false;
    Recovery recovery_;  // after the timer, to which its thread reports
};

}  // namespace turnery::ui
