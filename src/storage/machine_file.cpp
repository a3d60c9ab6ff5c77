#include "storage/machine_file.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <sstream>

#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "storage/machine_keys.hpp"
#include "storage/screw_map_text.hpp"
#include "storage/text_file.hpp"
#include "storage/toml_edit.hpp"
#include "text/message.hpp"
#include "text/text.hpp"
#include "text/units.hpp"

namespace turnery {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse(const std::string& source, const toml::source_region& where, const std::string& cause) {
    throw InputError(tr("{}, line {}: {}", source, where.begin.line, cause));
}

std::string unknown_key(std::string_view key, std::vector<std::string_view> known) {
    known.erase(std::unique(known.begin(), known.end()), known.end());
    const std::string_view nearest = nearest_word(lower_case(key), known);
    if (!nearest.empty()) return tr("unknown key {}; did you mean {}?", in_quotes(key), nearest);
    return tr("unknown key {}; the keys here are {}", in_quotes(key), fmt::format("{}", fmt::join(known, ", ")));
}

double value_of(const toml::node& node, const MachineKey& key) {
    if (key.kind == MachineKey::Kind::choice) {
        const auto found = std::find(key.choices.begin(), key.choices.end(), lower_case(node.value_or(std::string())));
        if (found != key.choices.end()) return static_cast<double>(found - key.choices.begin());
        throw InputError(tr("give one of {}", fmt::format("\"{}\"", fmt::join(key.choices, "\", \""))));
    }
    if (key.kind == MachineKey::Kind::flag) {
        if (!node.is_boolean()) throw InputError(tr("give true or false"));
        return node.value_or(false) ? 1 : 0;
    }
    if (!node.is_number()) throw InputError(tr("give a number, with no quotation marks or unit"));
    return node.value_or(std::numeric_limits<double>::infinity());
}

ScrewMap map_of(const toml::node& node, std::string_view section, const std::string& source) try {
    std::ostringstream text;
    text << toml::toml_formatter(node);
    return parse_screw_map(node.is_array() ? text.str() : "?");
} catch (const InputError& error) {
    refuse(source, node.source(), fmt::format("[{}] {}: {}", section, screw_map_key, error.what()));
}

void read_section(Machine& machine, std::string_view section, const toml::table& table, const std::string& source) {
    for (const auto& [name, node] : table) {
        const bool of_slide = section == "z" || section == "x";
        if (of_slide && name.str() == screw_map_key) {
            machine.slides[section == "z" ? Axis::z : Axis::x].screw_map = map_of(node, section, source);
            continue;
        }
        std::vector<std::string_view> known;
        const MachineKey* found = nullptr;
        for (const MachineKey& key : machine_keys()) {
            if (key.section != section) continue;
            known.push_back(key.key);
            if (key.key == name.str()) found = &key;
        }
        if (of_slide) known.push_back(screw_map_key);
        if (found == nullptr)
            refuse(source, name.source(), fmt::format("[{}] {}", section, unknown_key(name.str(), known)));
        try {
            found->set_checked(machine, value_of(node, *found));
        } catch (const InputError& error) {
            refuse(source, name.source(), fmt::format("[{}] {}: {}", section, found->key, error.what()));
        }
    }
}

bool is_ascii(std::string_view text) {
    return std::all_of(text.begin(), text.end(), [](unsigned char byte) { return byte < 128; });
}

Machine read_machine(const std::string& bytes, const std::string& source) {
    Machine machine = parse_machine(decode_text(bytes, source), source);
    if (is_legacy_text(bytes) && !is_ascii(machine.name)) {
        throw InputError(tr("{}: the name is in an unknown code page; save the file as UTF-8", source));
    }
    return machine;
}

std::string stem_for(const std::string& file_name) {
    std::string stem = one_line(file_name);
    std::replace(stem.begin(), stem.end(), '/', '-');
    if (trimmed(stem).empty() || stem.starts_with('.'))
        throw InputError(tr("{} cannot name a machine", in_quotes(file_name)));
    return stem;
}

// The bytes of a file that is to be saved over or copied. An empty one holds nothing to keep.
std::string bytes_to_edit(const fs::path& file) try {
    std::string bytes = read_file(file);
    if (!bytes.empty()) read_machine(bytes, file.string());
    return bytes;
} catch (const InputError& error) {
    throw InputError(tr("{}. Nothing was saved: correct that file first, or move it away", error.what()));
}

}  // namespace

Machine parse_machine(const std::string& text, const std::string& source) {
    toml::table file;
    try {
        file = toml::parse(text);
    } catch (const toml::parse_error& error) {
        refuse(source, error.source(), one_line(error.description()));
    }
    Machine machine;
    machine.name = fs::path(source).stem().string();
    std::vector<std::string_view> known{"name"};
    for (const MachineKey& key : machine_keys()) known.push_back(key.section);
    for (const auto& [name, node] : file) {
        if (std::find(known.begin(), known.end(), name.str()) == known.end()) {
            refuse(source, name.source(), unknown_key(name.str(), known));
        }
        if (name == "name") {
            if (!node.is_string()) refuse(source, name.source(), tr("put the name in quotation marks"));
            machine.name = node.value_or(std::string());
        } else if (const toml::table* const table = node.as_table()) {
            read_section(machine, name.str(), *table, source);
        } else {
            refuse(source, name.source(), tr("{0} is a section; write it as [{0}]", name.str()));
        }
    }
    for (const MachineKey& key : machine_keys()) {
        if (key.required && !file[key.section][key.key]) {
            throw InputError(tr("{}: [{}] needs the key {}", source, key.section, key.key));
        }
    }
    return machine;
}

std::string machine_text(const Machine& machine, const std::string& source, std::string old) {
    const bool fresh = old.empty();
    const Machine before = fresh ? Machine{} : parse_machine(decode_text(old, source), source);
    Machine wanted = machine;
    wanted.name = valid_utf8(machine.name);
    // Comments in an unknown code page keep their bytes, unless the name needs UTF-8. UTF-16 and UTF-32 become UTF-8.
    const bool recode = old.find('\0') != std::string::npos || (is_legacy_text(old) && !is_ascii(wanted.name));
    std::string bytes = recode ? decode_text(old, source) : std::move(old);
    while (bytes.ends_with('\x1A')) bytes.pop_back();  // DOS's end mark
    if (fresh || wanted.name != before.name) set_toml_value(bytes, "", "name", toml_string(wanted.name));
    for (const MachineKey& key : machine_keys()) {
        if ((fresh && key.required) || key.get(wanted) != key.get(before))
            set_toml_value(bytes, key.section, key.key, key.text(wanted));
    }
    for (const Axis axis : axes) {
        if (const ScrewMap& map = wanted.slides[axis].screw_map; map != before.slides[axis].screw_map)
            set_toml_value(bytes, std::string(1, letter(axis)), screw_map_key, screw_map_text(map));
    }
    if (read_machine(bytes, source) != wanted)
        throw InputError(
            tr("{}: the changes could not be fitted into it, so nothing was saved; use a text editor", source));
    return bytes;
}

std::vector<fs::path> machine_files() {
    std::vector<fs::path> files = files_in(config_folder() / "machines", ".toml");
    for (const fs::path& stock : files_in(data_folder() / "machines", ".toml")) {
        const auto replaces = [&](const fs::path& own) { return own.stem() == stock.stem(); };
        if (std::none_of(files.begin(), files.end(), replaces)) files.push_back(stock);
    }
    return files;
}

fs::path find_machine(const std::string& name_or_path) {
    fs::path path(name_or_path);
    std::error_code ignored;
    if (path.has_parent_path() || fs::is_regular_file(path, ignored)) return path;
    std::vector<std::string> names;
    for (const fs::path& file : machine_files()) {
        if (file.stem() == path || file.filename() == path) return file;
        names.push_back(file.stem().string());
    }
    throw InputError(tr("there is no machine {}; give a machine file, or one of: {}", in_quotes(name_or_path),
                        fmt::format("{}", fmt::join(names, ", "))));
}

Machine load_machine(const std::string& name_or_path) {
    const fs::path path = find_machine(name_or_path);
    return read_machine(read_file(path), path.string());
}

std::optional<fs::path> machine_file_named(const std::string& file_name) {
    const std::string stem = stem_for(file_name);
    for (const fs::path& file : machine_files()) {
        if (std::error_code ignored; file.stem() == stem && fs::exists(file, ignored)) return file;
    }
    return std::nullopt;
}

fs::path save_machine(const Machine& machine, const std::string& file_name,
                      const std::optional<fs::path>& copied_from) {
    const fs::path folder = config_folder() / "machines";
    const std::optional<fs::path> replaced = machine_file_named(file_name);
    const std::optional<fs::path> pattern = replaced ? replaced : copied_from;
    fs::path path =
        replaced && replaced->parent_path() == folder ? *replaced : folder / (stem_for(file_name) + ".toml");
    const std::string bytes = machine_text(machine, path.string(), pattern ? bytes_to_edit(*pattern) : "");
    std::error_code ignored;  // writing the file reports it
    fs::create_directories(folder, ignored);
    write_file(path, bytes);
    return path;
}

}  // namespace turnery
