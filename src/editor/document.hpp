// A part being edited. Undo is a stack of whole parts.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "job/problems.hpp"

namespace turnery {

/// A save was refused, because another window or program has written the file since this one read it.
class ChangedOnDisk : public InputError {
public:
    using InputError::InputError;
};

/// What a save does about such a file.
enum class IfChanged { refuse, replace };

class Document {
public:
    /// `file` is the file that holds it, if one does, and `fingerprint` that file's from just before it was read.
    explicit Document(Part part = {}, std::filesystem::path file = {}, std::string fingerprint = {});

    [[nodiscard]] const Part& part() const { return states_[current_]; }
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] const std::string& fingerprint() const { return fingerprint_; }
    [[nodiscard]] bool modified() const { return saved_ != part(); }
    [[nodiscard]] bool can_undo() const { return current_ > 0; }
    [[nodiscard]] bool can_redo() const { return current_ + 1 < states_.size(); }

    /// Changes in a row from one `typist`, such as the letters typed in a field, are one step to undo.
    /// False if nothing changed.
    bool change(Part part, const void* typist = nullptr);
    /// A change that is Turnery's own: it is no step to undo, and no reason to save.
    void amend(Part part);
    void undo();
    void redo();

    /// A program is saved as G-code, unless the name is a part file's. Throws ChangedOnDisk or InputError.
    void save_as(const std::filesystem::path& file, const std::vector<Tool>& library = standard_tools(),
                 IfChanged if_changed = IfChanged::refuse);
    void mark_unsaved() { saved_.reset(); }

private:
    std::vector<Part> states_;
    std::size_t current_ = 0;
    std::optional<Part> saved_;
    std::filesystem::path file_;
    std::string fingerprint_;
    const void* typist_ = nullptr;
};

}  // namespace turnery
