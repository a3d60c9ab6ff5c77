// The shop's tools, kept in the user's configuration folder.
#pragma once

#include <filesystem>
#include <functional>
#include <vector>

#include "text/message.hpp"
#include "tooling/tool.hpp"

namespace turnery {

std::filesystem::path tool_library_file();

class UnreadableLibrary : public InputError {
public:
    using InputError::InputError;
};

/// In order of number. Until one is saved, the library is the standard tools. Throws UnreadableLibrary.
std::vector<Tool> load_tools(const std::filesystem::path& file);

/// Sets aside a library that cannot be read, for the spare copy that each change makes, or else the standard tools.
/// Returns what was done.
std::string restore_tools(const std::filesystem::path& file);

/// Those that it lacks, by name.
void add_standard_tools(std::vector<Tool>& tools);

/// Throws InputError unless every tool is sound and has a number and a name of its own.
void require_sound(const std::vector<Tool>& tools);

/// Gives these tools their offsets in the library. One that it lacks joins it.
void store_tools(const std::filesystem::path& file, const std::vector<Tool>& measured);

/// Reads the library, changes it and writes it, while no other program can. If `change` throws, or its result is not
/// sound, the library stays as it was.
void change_tools(const std::filesystem::path& file, const std::function<void(std::vector<Tool>&)>& change);

/// Replaces the whole library. Throws InputError, changing nothing, if `as_read` is given and is no longer what it
/// holds.
void save_tools(const std::filesystem::path& file, const std::vector<Tool>& tools,
                const std::optional<std::vector<Tool>>& as_read = std::nullopt);

/// By number or by name. Throws InputError if there is none.
const Tool& find_tool(const std::vector<Tool>& tools, std::string_view wanted);

/// The lowest that no tool has.
int free_number(const std::vector<Tool>& tools);

}  // namespace turnery
