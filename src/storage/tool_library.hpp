// The shop's tools, kept in the user's configuration folder.
#pragma once

#include <filesystem>
#include <vector>

#include "tooling/tool.hpp"

namespace turnery {

std::filesystem::path tool_library_file();

/// In order of number. Until one is saved, the library is the standard tools.
std::vector<Tool> load_tools(const std::filesystem::path& file);

/// Throws InputError, changing nothing, unless every tool is sound and has a number and a name of its own.
void save_tools(const std::filesystem::path& file, const std::vector<Tool>& tools);

/// By number or by name. Throws InputError if there is none.
const Tool& find_tool(const std::vector<Tool>& tools, std::string_view wanted);

/// The lowest that no tool has.
int free_number(const std::vector<Tool>& tools);

}  // namespace turnery
