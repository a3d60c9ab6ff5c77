// Starts the program: language, preferences, the command line and the window.
#pragma once

#include <wx/app.h>

namespace turnery::ui {

class App : public wxApp {
public:
    bool OnInit() override;
    void OnInitCmdLine(wxCmdLineParser& parser) override;
    bool OnCmdLineParsed(wxCmdLineParser& parser) override;
    int FilterEvent(wxEvent& event) override;
    bool OnExceptionInMainLoop() override;

private:
    wxString file_;
};

/// Runs until the window is closed, and returns the exit status.
int run_app(int count, char** words);

}  // namespace turnery::ui
