#include "storage/machine_file.hpp"

#include <fmt/format.h>
#include <toml++/toml.h>

#include <algorithm>
#include <sstream>

#include "platform/files.hpp"
#include "platform/folders.hpp"
#include "storage/machine_keys.hpp"
#include "storage/text_file.hpp"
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

void read_section(Machine& machine, std::string_view section, const toml::table& table, const std::string& source) {
    for (const auto& [name, node] : table) {
        std::vector<std::string_view> known;
        const MachineKey* found = nullptr;
        for (const MachineKey& key : machine_keys()) {
            if (key.section != section) continue;
            known.push_back(key.key);
            if (key.key == name.str()) found = &key;
        }
        if (found == nullptr)
            refuse(source, name.source(), fmt::format("[{}] {}", section, unknown_key(name.str(), known)));
        try {
            found->set_checked(machine, value_of(node, *found));
        } catch (const InputError& error) {
            refuse(source, name.source(), fmt::format("[{}] {}: {}", section, found->key, error.what()));
        }
    }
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

std::string machine_text(const Machine& machine) {
    std::ostringstream text;
    text << toml::table{{"name", valid_utf8(machine.name)}} << '\n';
    std::string_view section;
    for (const MachineKey& key : machine_keys()) {
        if (key.section != section) text << "\n[" << key.section << "]\n";
        section = key.section;
        const double value = key.get(machine);
        text << key.key << " = ";
        switch (key.kind) {
            case MachineKey::Kind::choice: text << '"' << key.choices.at(static_cast<std::size_t>(value)) << '"'; break;
            case MachineKey::Kind::flag: text << (value != 0 ? "true" : "false"); break;
            default: text << fmt::format("{}", value);
        }
        text << '\n';
    }
    return text.str();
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
    const std::string bytes = read_file(path);
    Machine machine = parse_machine(decode_text(bytes, path.string()), path.string());
    const auto beyond_ascii = [](unsigned char byte) { return byte > 127; };
    if (is_legacy_text(bytes) && std::any_of(machine.name.begin(), machine.name.end(), beyond_ascii)) {
        throw InputError(tr("{}: the name is in an unknown code page; save the file as UTF-8", path.string()));
    }
    return machine;
}

fs::path save_machine(const Machine& machine, const std::string& file_name) {
    std::string stem = one_line(file_name);
    std::replace(stem.begin(), stem.end(), '/', '-');
    if (trimmed(stem).empty() || stem.starts_with('.'))
        throw InputError(tr("{} cannot name a machine", in_quotes(file_name)));
    fs::path path = config_folder() / "machines" / (stem + ".toml");
    std::error_code ignored;  // writing the file reports it
    fs::create_directories(path.parent_path(), ignored);
    write_file(path, machine_text(machine));
    return path;
}

}  // namespace turnery
