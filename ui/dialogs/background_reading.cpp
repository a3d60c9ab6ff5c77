#include "ui/dialogs/background_reading.hpp"

#include <wx/module.h>

namespace turnery::ui {
namespace {

struct ReadingCancelled : std::exception {};

std::vector<std::future<ImportTrial>>& cancelled_readings() {
    static std::vector<std::future<ImportTrial>> readings;
    return readings;
}

}  // namespace

// Waits for the cancelled readings when the windows have gone, and before the static data that they use does.
class CancelledReadings : public wxModule {
public:
    bool OnInit() override { return true; }
    void OnExit() override { cancelled_readings().clear(); }

private:
    wxDECLARE_DYNAMIC_CLASS(CancelledReadings);
};

wxIMPLEMENT_DYNAMIC_CLASS(CancelledReadings, wxModule);

BackgroundReading::BackgroundReading(std::function<ImportTrial(const ReadingProgress&)> read)
    : result_(std::async(std::launch::async, std::move(read), [shared = shared_](double share_done) {
          if (shared->cancelled) throw ReadingCancelled();
          shared->share_done = share_done;
      })) {}

BackgroundReading::~BackgroundReading() {
    shared_->cancelled = true;
    if (result_.valid()) cancelled_readings().push_back(std::move(result_));
    std::erase_if(cancelled_readings(), [](const std::future<ImportTrial>& reading) {
        return reading.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
    });
}

bool BackgroundReading::ends_within(std::chrono::milliseconds time) const {
    return result_.wait_for(time) == std::future_status::ready;
}

}  // namespace turnery::ui
