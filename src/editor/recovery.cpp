#include "editor/recovery.hpp"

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

}  // namespace

Recovery::Recovery(fs::path root) : root_(std::move(root)) {}

Recovery::~Recovery() { release(); }

void Recovery::release() {
    if (!lock_.held()) return;
    std::error_code ignored;
    fs::remove_all(folder_, ignored);
    lock_ = {};
}

void Recovery::keep(const Document& document) {
    if (!document.modified()) return release();
    if (!lock_.held()) {
        folder_ = root_ / fmt::format("{:08x}{}", std::random_device()(), ending);
        std::error_code ignored;  // writing in it reports the cause
        fs::create_directories(folder_, ignored);
        lock_ = FolderLock(folder_);
    }
    write_file(folder_ / origin_name, document.file().string());
    save_part_file(document.part(), folder_ / part_name);
}

std::optional<Document> Recovery::rescue() {
    for (const fs::path& folder : files_in(root_, ending)) {
        FolderLock lock(folder);
        if (!lock.held()) continue;
        try {
            Document document(load_part_file(folder / part_name), read_file(folder / origin_name));
            document.mark_unsaved();
            release();
            folder_ = folder;
            lock_ = std::move(lock);
            return document;
        } catch (const InputError&) {
            continue;  // left as it is: a newer Turnery may be able to read it
        }
    }
    return std::nullopt;
}

}  // namespace turnery
