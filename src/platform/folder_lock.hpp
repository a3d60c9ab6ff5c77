// A claim on a folder, which the system gives up if this process dies.
#pragma once

#include <filesystem>
#include <utility>

namespace turnery {

class FolderLock {
public:
    FolderLock() = default;

    /// It is not held if another process has the folder, or there is no such folder.
    explicit FolderLock(const std::filesystem::path& folder);
    FolderLock(FolderLock&& other) noexcept : descriptor_(std::exchange(other.descriptor_, -1)) {}
    FolderLock& operator=(FolderLock&& other) noexcept;
    ~FolderLock();

    [[nodiscard]] bool held() const { return descriptor_ >= 0; }

private:
    int descriptor_ = -1;
};

}  // namespace turnery
