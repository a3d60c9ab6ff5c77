// Reads a file on a thread of its own, so that the window goes on answering.
#pragma once

#include <atomic>
#include <chrono>
#include <future>

#include "job/open_part.hpp"

namespace turnery::ui {

/// What came of reading the file once.
struct ImportTrial {
    enum class Ending { read, asked, refused };
    Ending ending = Ending::read;
    OpenedPart opened;
    std::string complaint;
    std::optional<ReadingChoices> choices;  // the first trial finds them
};

class BackgroundReading {
public:
    /// `read` may outlive this, so it must own all that it uses.
    explicit BackgroundReading(std::function<ImportTrial(const ReadingProgress&)> read);
    BackgroundReading(const BackgroundReading&) = delete;
    BackgroundReading& operator=(const BackgroundReading&) = delete;

    /// Cancels the reading, and does not wait for it. The reader stops when it next reports its progress.
    ~BackgroundReading();

    [[nodiscard]] bool ends_within(std::chrono::milliseconds time) const;

    /// From 0 to 1. It stays at 0 for a reader that cannot tell.
    [[nodiscard]] double share_done() const { return shared_->share_done; }

    /// Waits for the end. It may be called once, and throws what the reader threw.
    ImportTrial result() { return result_.get(); }

private:
    struct Shared {
        std::atomic<double> share_done = 0;
        std::atomic<bool> cancelled = false;
    };
    std::shared_ptr<Shared> shared_ = std::make_shared<Shared>();
    std::future<ImportTrial> result_;
};

}  // namespace turnery::ui
