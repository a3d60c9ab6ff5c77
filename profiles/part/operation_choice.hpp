// What a part keeps of an operation: its place in the list, its tool, and whatever figures the operator gave it.
#pragma once

#include <map>

#include "part/operation.hpp"

namespace turnery {

enum class Figure { speed, feed, depth };
inline constexpr std::array cutting_figures = {Figure::speed, Figure::feed, Figure::depth};
std::string_view name_of(Figure figure);
std::string label_of(Figure figure);

struct GivenFigure {
    double value = 0;
    Quantity quantity = Quantity::length;  // a speed and a feed can each be given in two ways
    std::string mistyped;                  // text that was no such figure, kept for the operator to mend
    bool operator==(const GivenFigure&) const = default;
};

struct OperationChoice {
    Operation::Kind kind = Operation::Kind::face;
    std::optional<Tool> tool;  // a copy, so that the part opens the same anywhere; none: the part's main tool
    bool enabled = true;
    bool tool_chosen = false;               // by the operator, so that it is not proposed anew
    std::map<Figure, GivenFigure> figures;  // the others are proposed

    bool operator==(const OperationChoice&) const = default;
};

/// Sets a figure from typed text; blank or "auto" has it proposed again. A bare speed is rpm, and a bare feed is for
/// each revolution: "90 m/min" and "120/min" say otherwise. Text that will not do is kept as mistyped.
void type_figure(OperationChoice& choice, Figure figure, std::string_view text, Units units);

/// What is wrong with a figure that was given, if anything.
std::optional<std::string> problem_with(const OperationChoice& choice, Figure figure, Units units);

/// As text that type_figure takes back. Blank if it was not given.
std::string figure_text(const OperationChoice& choice, Figure figure, Units units);

/// A figure of an operation as it will be cut, in the same form.
std::string figure_text(const Cutting& cutting, Figure figure, Units units);

}  // namespace turnery
