#include "ui/pages/to_do_panel.hpp"

namespace turnery::ui {

ToDoPanel::ToDoPanel(wxWindow* parent, const std::function<void(const ToDo&)>& go) : wxPanel(parent) {
    SetSizer(new wxBoxSizer(wxVERTICAL));
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        Line& line = lines_.at(i);
        line = {new Notice(this, 1, fmt::format("to do {}", i + 1).c_str()),
                button(this, "", fmt::format("do {}", i + 1).c_str(), [this, i, go] {
                    if (i < list_.size()) go(ToDo(list_[i]));
                })};
        line.button->SetMinSize(FromDIP(wxSize(110, 36)));
        GetSizer()->Add(row({line.button, line.text}, line.text), across());
    }
    rest_ = new Notice(this, 1, "to do");
    GetSizer()->Add(rest_, across());
    show({});
}

void ToDoPanel::show(std::vector<ToDo> list) {
    list_ = std::move(list);
    const std::array labels = {tr("Connect"), tr("Home…"), tr("Place…"), tr("Touch off…"), tr("Measure…")};
    for (std::size_t i = 0; i < lines_.size(); ++i) {
        const auto [text, key] = lines_.at(i);
        text->Show(i < list_.size());
        key->Show(i < list_.size());
        if (i >= list_.size()) continue;
        text->say(list_[i].text);
        set_label(key, labels.at(static_cast<std::size_t>(list_[i].kind)));
    }
    if (list_.empty()) {
        rest_->say(tr("✔ The lathe is connected, and its zero and tools are set."), Notice::Tone::good);
    } else {
        rest_->say(list_.size() > lines_.size() ? tr("And {} more", list_.size() - lines_.size()) : "");
    }
    Layout();
}

}  // namespace turnery::ui
