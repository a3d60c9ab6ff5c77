#include "editor/document.hpp"

#include "job/process/search.hpp"
#include "job/program_settings.hpp"
#include "platform/files.hpp"
#include "storage/fingerprint.hpp"
#include "storage/part_file.hpp"

namespace turnery {

Document::Document(Part part, std::filesystem::path file, std::string fingerprint)
    : states_{part}, saved_(std::move(part)), file_(std::move(file)), fingerprint_(std::move(fingerprint)) {}

bool Document::change(Part part, const void* typist) {
    if (part == this->part()) return false;
    if (typist == nullptr || typist != typist_) ++current_;
    states_.resize(current_);
    states_.push_back(std::move(part));
    typist_ = typist;
    return true;
}

void Document::amend(Part part) {
    if (!modified()) saved_ = part;
    states_[current_] = std::move(part);
}

void Document::undo() {
    if (can_undo()) --current_;
    typist_ = nullptr;
}

void Document::redo() {
    if (can_redo()) ++current_;
    typist_ = nullptr;
}

void Document::save_as(const std::filesystem::path& file, const std::vector<Tool>& library, IfChanged if_changed) {
    if (if_changed == IfChanged::refuse && same_file(file, file_)) {
        if (const std::string now = fingerprint_of(file); !now.empty() && now != fingerprint_) {
            throw ChangedOnDisk(tr("{}: another window or program has changed it; save under another name to keep both",
                                   file.string()));
        }
    }
    if (part().program && ending_of(file) != ".turnery") {
        write_file(file, program_file_text(part(), file.string()));
    } else {
        save_part_file(settled(part(), {{}, library}), file);
    }
    fingerprint_ = fingerprint_of(file);
    file_ = file;
    saved_ = part();
    typist_ = nullptr;
}

}  // namespace turnery
