// A part being edited. Undo is a stack of whole parts.
#pragma once

#include <filesystem>
#include <optional>
#include <vector>

#include "job/problems.hpp"

namespace turnery {

class Document {
public:
    /// `file` is the part file that holds it, if one does.
    explicit Document(Part part = {}, std::filesystem::path file = {});

    [[nodiscard]] const Part& part() const { return states_[current_]; }
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] bool modified() const { return saved_ != part(); }
    [[nodiscard]] bool can_undo() const { return current_ > 0; }
    [[nodiscard]] bool can_redo() const { return current_ + 1 < states_.size(); }

    /// Changes in a row from one `typist`, such as the letters typed in a field, are one step to undo.
    /// False if nothing changed.
    bool change(Part part, const void* typist = nullptr);
    void undo();
    void redo();

    /// A program is saved as its text, unless the name is a part file's.
    void save_as(const std::filesystem::path& file, const std::vector<Tool>& library = standard_tools());
    void mark_unsaved() { saved_.reset(); }

private:
    std::vector<Part> states_;
    std::size_t current_ = 0;
    std::optional<Part> saved_;
    std::filesystem::path file_;
    const void* typist_ = nullptr;
};

}  // namespace turnery
