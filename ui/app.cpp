#include "ui/app.hpp"

#include <wx/cmdline.h>
#include <wx/fileconf.h>
#include <wx/log.h>

#include "platform/folders.hpp"
#include "ui/main_window.hpp"
#include "ui/widgets/desktop.hpp"
#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

bool App::OnInit() {
    SetAppName("turnery");
    wxLog::SetLogLevel(wxLOG_Info);  // Debian's wxWidgets prints its own debugging notes
    use_translations();
    if (!wxApp::OnInit()) return false;
    use_readable_font();
    switch_off_animations();
    keep_scroll_bars_in_view();
    std::error_code ignored;  // preferences are then not kept
    std::filesystem::create_directories(config_folder(), ignored);
    auto* const preferences = new wxFileConfig("", "", wx(config_folder() / "window.ini"), "", wxCONFIG_USE_LOCAL_FILE);
    preferences->SetExpandEnvVars(false);
    wxConfigBase::Set(preferences);
    return attempt(nullptr, [this] { (new MainWindow(utf8(file_)))->Show(); });
}

void App::OnInitCmdLine(wxCmdLineParser& parser) {
    parser.AddSwitch("h", "help", wx(tr("show this help")), wxCMD_LINE_OPTION_HELP);
    parser.AddParam("PART|PROGRAM", wxCMD_LINE_VAL_STRING, wxCMD_LINE_PARAM_OPTIONAL);
}

bool App::OnCmdLineParsed(wxCmdLineParser& parser) {
    if (parser.GetParamCount() > 0) file_ = parser.GetParam(0);
    return true;
}

// A brush of the wheel over a closed list would change the tool in the post, or the size of a jog, unseen.
int App::FilterEvent(wxEvent& event) {
    const bool turns_a_list =
        event.GetEventType() == wxEVT_MOUSEWHEEL && dynamic_cast<wxChoice*>(event.GetEventObject()) != nullptr;
    return turns_a_list ? Event_Processed : Event_Skip;
}

// After a fault that nobody foresaw, the machine stops and the operator can still save.
bool App::OnExceptionInMainLoop() {
    if (auto* const window = dynamic_cast<MainWindow*>(GetTopWindow())) window->lathe().stop();
    attempt(GetTopWindow(), [] { throw; });
    return true;
}

int run_app(int count, char** words) {
    wxApp::SetInstance(new App);
    return wxEntry(count, words);
}

}  // namespace turnery::ui
