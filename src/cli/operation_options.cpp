#include "cli/operation_options.hpp"

#include <algorithm>

#include "storage/tool_library.hpp"
#include "text/text.hpp"

namespace turnery {
namespace {

std::vector<Operation*> called(std::vector<Operation>& operations, std::string_view name) {
    std::vector<Operation*> found;
    std::string names;
    for (Operation& operation : operations) {
        if (name_of(operation.kind) == lower_case(trimmed(name))) found.push_back(&operation);
        names += fmt::format(" {}", name_of(operation.kind));
    }
    if (found.empty()) throw InputError(tr("this part has no operation {}; it has:{}", in_quotes(name), names));
    return found;
}

}  // namespace

void arrange_operations(Part& part, const OperationOptions& options, const std::vector<Tool>& library) {
    if (options.order.empty() && options.without.empty() && options.with.empty() && options.retool.empty()) return;
    if (part.program) throw InputError(tr("a program has no operations"));
    require_sound(part);
    if (!part.stock.diameter) throw InputError(tr("give the stock diameter with --stock-diameter"));
    std::vector<Operation> operations = operations_of(part, library);
    for (const bool on : {false, true}) {
        for (const std::string& name : on ? options.with : options.without) {
            for (Operation* const operation : called(operations, name)) operation->enabled = on;
        }
    }
    for (const std::string_view pair : options.retool) {
        const std::size_t equals = pair.find('=');
        if (equals == std::string_view::npos)
            throw InputError(tr("--retool takes OPERATION=TOOL, as in finish-outside=3"));
        Operation& operation = *called(operations, pair.substr(0, equals)).front();
        const Tool& tool = find_tool(library, pair.substr(equals + 1));
        if (!operation.takes(tool))
            throw InputError(tr("{} cannot be done with {}", name_of(operation.kind), label_of(tool)));
        operation.tool = tool;
        operation.tool_chosen = true;
    }
    std::vector<Operation*> places;
    std::vector<Operation> ordered;
    for (const std::string& name : options.order) {
        for (Operation* const operation : called(operations, name)) {
            if (std::find(places.begin(), places.end(), operation) != places.end())
                throw InputError(tr("--order names {} twice", in_quotes(name)));
            places.push_back(operation);
            ordered.push_back(*operation);
        }
    }
    std::sort(places.begin(), places.end());
    for (std::size_t i = 0; i < places.size(); ++i) *places[i] = ordered[i];
    part.operations = operations;
    part.operations_settled = true;
}

}  // namespace turnery
