#include "storage/tool_library.hpp"

#include <algorithm>

#include "platform/folders.hpp"
#include "storage/seal.hpp"
#include "storage/tool_row.hpp"
#include "text/message.hpp"
#include "text/text.hpp"
#include "tooling/standard_tools.hpp"

namespace turnery {
namespace {

constexpr int tool_library_id = 0x54524E54;  // "TRNT"
constexpr int tool_library_version = 3;
constexpr int first_sealed_version = 3;

std::vector<Tool> read_tools(SQLite::Database& database) {
    // Damage to the version must not hide the seal.
    if (database.tableExists("seal") || database.execAndGet("PRAGMA user_version").getInt() >= first_sealed_version)
        require_sealed(database);
    std::vector<Tool> tools;
    for (SQLite::Statement row(database, "SELECT * FROM tool ORDER BY number"); row.executeStep();) {
        tools.push_back(tool_in(row));
        require_sound(tools.back());
    }
    return tools;
}

void write_tools(SQLite::Database& database, const std::vector<Tool>& tools) {
    // Writing a library brings it up to this format; reading it does not.
    database.exec(fmt::format("DROP TABLE tool; {} PRAGMA user_version = {}", tool_table, tool_library_version));
    for (const Tool& tool : tools) insert_tool(database, tool);
    seal(database);
}

void with_library(const std::filesystem::path& file, const std::function<void(SQLite::Database&)>& work) {
    with_database(file, tool_library_id, tool_library_version, tool_table, work,
                  [](SQLite::Database& database) { write_tools(database, standard_tools()); });
}

std::filesystem::path spare_of(std::filesystem::path file) { return file += ".spare"; }

bool is_there(const std::filesystem::path& file) {
    std::error_code ignored;  // a folder that cannot be read has nothing for us
    return std::filesystem::exists(file, ignored);
}

void write_new(const std::filesystem::path& file, const std::vector<Tool>& tools) {
    std::error_code ignored;  // writing reports the cause
    std::filesystem::remove(file, ignored);
    with_library(file, [&](SQLite::Database& database) { write_tools(database, tools); });
}

// None if there is no such file, or it cannot be read.
std::optional<std::vector<Tool>> sound_tools_in(const std::filesystem::path& file) try {
    if (!is_there(file)) return std::nullopt;
    return load_tools(file);
} catch (const UnreadableLibrary&) {
    return std::nullopt;
}

std::filesystem::path set_aside(const std::filesystem::path& file, std::string_view as) {
    std::error_code error;
    std::filesystem::path aside;
    for (int count = 1; aside.empty() || std::filesystem::exists(aside, error); ++count)
        aside = fmt::format("{}.{}-{}", file.string(), as, count);
    std::filesystem::rename(file, aside, error);
    if (error) throw InputError(tr("{}: cannot set it aside: {}", file.string(), error.message()));
    return aside;
}

}  // namespace

std::filesystem::path tool_library_file() { return config_folder() / "tools.sqlite"; }

std::vector<Tool> load_tools(const std::filesystem::path& file) try {
    if (!is_there(file)) return standard_tools();
    std::vector<Tool> tools;
    // An empty file is what a first change leaves if it is refused. With a spare copy, there has been more.
    const auto fill = [&](SQLite::Database& database) {
        if (is_there(spare_of(file))) damaged("it is empty");
        write_tools(database, standard_tools());
    };
    const auto read = [&](SQLite::Database& database) { tools = read_tools(database); };
    with_database(file, tool_library_id, tool_library_version, tool_table, read, fill);
    return tools;
} catch (const InputError& error) {
    throw UnreadableLibrary(tr(
        "{}. To go back to the last sound tool library, press Tools… or run `turnery tools --restore`", error.what()));
}

std::string restore_tools(const std::filesystem::path& file) {
    if (sound_tools_in(file)) return tr("the tool library is sound, so it stays as it is");
    const std::optional<std::vector<Tool>> spare = sound_tools_in(spare_of(file));
    std::string done = spare ? tr("the tool library is again as it was last saved")
                             : tr("there is no spare copy, so the library now has the standard tools, not measured");
    if (is_there(file)) done += tr("; the damaged file is now {}", set_aside(file, "damaged").string());
    write_new(file, spare.value_or(standard_tools()));
    return done;
}

void add_standard_tools(std::vector<Tool>& tools) {
    const auto has = [&](const auto& test) { return std::any_of(tools.begin(), tools.end(), test); };
    std::vector<Tool> displaced;
    for (Tool tool : standard_tools()) {
        if (has([&](const Tool& own) { return own.name == tool.name; })) continue;
        if (has([](const Tool& own) { return own.offset.has_value(); })) tool.offset.reset();
        (has([&](const Tool& own) { return own.number == tool.number; }) ? displaced : tools).push_back(tool);
    }
    for (Tool& tool : displaced) {
        tool.number = free_number(tools);
        tools.push_back(tool);
    }
}

void require_sound(const std::vector<Tool>& tools) {
    for (auto tool = tools.begin(); tool != tools.end(); ++tool) {
        require_sound(*tool);
        if (trimmed(tool->name).empty()) throw InputError(tr("tool {} needs a name", tool->number));
        if (std::any_of(tools.begin(), tool,
                        [&](const Tool& other) { return other.number == tool->number || other.name == tool->name; })) {
            throw InputError(tr("{}: another tool has the same name, or the number {}", label_of(*tool), tool->number));
        }
    }
}

void change_tools(const std::filesystem::path& file, const std::function<void(std::vector<Tool>&)>& change) {
    load_tools(file);  // which says what to do about damage
    // A library that is deleted starts afresh, but the last copy of it is not written over.
    if (is_there(spare_of(file)) && !is_there(file)) set_aside(spare_of(file), "old");
    with_library(file, [&](SQLite::Database& database) {
        std::vector<Tool> tools = read_tools(database);
        change(tools);
        require_sound(tools);
        write_tools(database, tools);
        write_new(spare_of(file), tools);
    });
}

void save_tools(const std::filesystem::path& file, const std::vector<Tool>& tools,
                const std::optional<std::vector<Tool>>& as_read) {
    change_tools(file, [&](std::vector<Tool>& now) {
        if (as_read && now != *as_read)
            throw InputError(
                tr("{}: it has just been changed elsewhere, so nothing was saved; try again", file.string()));
        now = tools;
    });
}

void store_tools(const std::filesystem::path& file, const std::vector<Tool>& measured) {
    change_tools(file, [&](std::vector<Tool>& tools) {
        for (Tool tool : measured) {
            const auto is_it = [&](const Tool& each) { return each.name == tool.name && each.same_shape(tool); };
            const auto has_its_number = [&](const Tool& each) { return each.number == tool.number; };
            if (const auto own = std::find_if(tools.begin(), tools.end(), is_it); own != tools.end()) {
                own->offset = tool.offset;
                continue;
            }
            if (std::any_of(tools.begin(), tools.end(), has_its_number)) tool.number = free_number(tools);
            tools.push_back(tool);
        }
    });
}

const Tool& find_tool(const std::vector<Tool>& tools, std::string_view wanted) {
    const std::string word = lower_case(trimmed(wanted));
    for (const Tool& tool : tools) {
        if (word == lower_case(tool.name) || word == std::to_string(tool.number)) return tool;
    }
    throw InputError(tr("the library has no tool {}; `turnery tools` lists them", in_quotes(wanted)));
}

int free_number(const std::vector<Tool>& tools) {
    int number = 1;
    while (std::any_of(tools.begin(), tools.end(), [&](const Tool& tool) { return tool.number == number; })) ++number;
    return number;
}

}  // namespace turnery
