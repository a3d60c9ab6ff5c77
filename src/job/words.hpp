// A finding's figures, as the operator reads them.
#pragma once

#include "text/message.hpp"
#include "text/text.hpp"
#include "verifier/finding.hpp"

namespace turnery {

class Words {
public:
    Words(const Finding& finding, Units units) : it(finding), units_(units) {}

    const Finding& it;

    [[nodiscard]] std::string length(double mm) const { return shown_length(mm, units_); }
    [[nodiscard]] std::string size() const { return length(it.size); }
    [[nodiscard]] std::string limit() const { return length(it.limit); }
    [[nodiscard]] std::string short_of_limit() const { return length(it.limit - it.size); }
    [[nodiscard]] std::string feed(double mm) const { return shown_with_unit(mm, Quantity::feed_per_rev, units_); }
    [[nodiscard]] std::string feed_by_minute(double mm) const {
        return shown_with_unit(mm, Quantity::feed_per_minute, units_);
    }
    [[nodiscard]] std::string surface_speed() const {
        return shown_with_unit(std::round(it.size), Quantity::surface_speed, units_);
    }
    [[nodiscard]] std::string weight() const { return tr("{} kg", decimal(it.size / 9.81, 2)); }
    [[nodiscard]] double share() const { return it.size / it.limit; }
    [[nodiscard]] std::string times() const { return decimal(std::ceil(10 * share()) / 10, 1); }
    [[nodiscard]] std::string in_steel() const { return it.assumes_steel ? tr("if it is steel, ") : ""; }
    [[nodiscard]] std::string z(double mm) const { return fixed_length(mm, units_); }
    [[nodiscard]] std::string where() const {
        const Point place = it.place.value_or(Point{});
        return tr("Z{}, diameter {}", z(place.z), fixed_length(Diameter::of_radius(place.x), units_));
    }
    [[nodiscard]] std::string stretch() const {
        const std::string from = z(it.stretch.to);
        const std::string to = z(it.stretch.from);
        return from == to ? tr("at Z{}", from) : tr("from Z{} to Z{}", from, to);
    }
    [[nodiscard]] std::string range(const Limits& limits) const {
        return length(limits.least) == length(limits.most) ? length(limits.least) : limits_text(limits, units_);
    }

    [[nodiscard]] std::string tool() const { return label_of(it.tool.value()); }
    [[nodiscard]] std::string operation() const { return label_of(it.operation.value()); }
    /// A program has no operations, and its line is named anyway.
    [[nodiscard]] std::string in_operation() const { return it.operation ? operation() + ": " : ""; }
    [[nodiscard]] static std::string quoted(std::optional<Operation::Kind> kind) {
        return kind ? fmt::format("\"{}\"", label_of(*kind)) : tr("an earlier cut");
    }

    [[nodiscard]] std::string row() const { return label_of(it.feature().value().row()); }
    [[nodiscard]] std::string thread() const { return fmt::format("{}, {}", row(), it.text); }
    [[nodiscard]] std::string limited_size() const {
        const bool is_length = it.feature().value().field == Field::length;
        return fmt::format("{}, {} {}", row(), is_length ? tr("length") : tr("diameter"), one_line(it.text));
    }

    /// Each with how far out it is, after the first `skipped`.
    [[nodiscard]] std::string features(std::size_t skipped, std::size_t most) const {
        std::string text;
        double largest_of_rest = 0;
        for (std::size_t i = skipped; i < it.features.size(); ++i) {
            const Verdict& verdict = it.features[i];
            if (i >= skipped + most) {
                largest_of_rest = std::max(largest_of_rest, verdict.size);
                continue;
            }
            text += (text.empty() ? "" : ", ") + label_of(verdict.feature);
            if (verdict.size != 0) text += fmt::format(" ({})", length(verdict.size));
        }
        if (it.features.size() <= skipped + most) return text;
        return tr("{} and {} more (up to {})", text, it.features.size() - skipped - most, length(largest_of_rest));
    }
    [[nodiscard]] std::string others() const {
        return it.features.size() > 1 ? tr(". Also out: {}", features(1, most_warned_of)) : "";
    }

    static constexpr std::size_t most_warned_of = 20;
    static constexpr std::size_t most_noted = 6;

private:
    Units units_;
};

}  // namespace turnery
