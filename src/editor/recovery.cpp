#include "editor/recovery.hpp"

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <random>

#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "storage/part_file.hpp"
#include "text/message.hpp"

namespace turnery {
namespace {

namespace fs = std::filesystem;

constexpr const char* ending = ".unsaved";
constexpr const char* part_name = "part.turnery";
constexpr const char* origin_name = "origin";

// -1 if another process holds it.
int lock(const fs::path& folder) {
    const int descriptor = open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    if (descriptor < 0 || flock(descriptor, LOCK_EX | LOCK_NB) == 0) return descriptor;
    close(descriptor);
    return -1;
}

}  // namespace

Recovery::Recovery(fs::path root) : root_(std::move(root)) {}

Recovery::~Recovery() { release(); }

void Recovery::release() {
    if (lock_ < 0) return;
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
    close(lock_);
    lock_ = -1;
}

void Recovery::keep(const Document& document) {
    if (!document.modified()) return release();
    if (lock_ < 0) {
        folder_ = root_ / fmt::format("{:08x}{}", std::random_device()(), ending);
        std::error_code ignored;  // writing in it reports the cause
        fs::create_directories(folder_, ignored);
        lock_ = lock(folder_);
    }
    write_file(folder_ / origin_name, document.file().string());
    save_part_file(document.part(), folder_ / part_name);
}

std::optional<Document> Recovery::rescue() {
    for (const fs::path& folder : files_in(root_, ending)) {
        const int descriptor = lock(folder);
        if (descriptor < 0) continue;
        try {
            Document document(load_part_file(folder / part_name), read_file(folder / origin_name));
            document.mark_unsaved();
            release();
            folder_ = folder;
            lock_ = descriptor;
            return document;
        } catch (const InputError&) {
            close(descriptor);  // left as it is: a newer Turnery may be able to read it
        }
    }
    return std::nullopt;
}

}  // namespace turnery
