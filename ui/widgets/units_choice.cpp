#include "ui/widgets/units_choice.hpp"

#include <wx/config.h>

#include "ui/widgets/widgets.hpp"

namespace turnery::ui {

Units usual_units(Units otherwise) {
    return wxConfigBase::Get()->ReadBool("inches", otherwise == Units::inch) ? Units::inch : Units::mm;
}

wxChoice* units_choice(wxWindow* parent, Workbench& workbench, const char* name,
                       const std::function<void(Units)>& change) {
    wxChoice* const list = choice(parent, {tr("mm"), tr("inch")}, name, [&workbench, change](std::size_t index) {
        const auto units = static_cast<Units>(index);
        wxConfigBase::Get()->Write("inches", units == Units::inch);
        wxConfigBase::Get()->Flush();
        if (units != workbench.part().units) change(units);
    });
    workbench.listen([list, &workbench](Workbench::Change what) {
        if (what == Workbench::Change::part) list->SetSelection(static_cast<int>(workbench.part().units));
    });
    return list;
}

}  // namespace turnery::ui
