// A lathe tool, by the figures that decide what it can cut.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>

#include "geometry/frame.hpp"

namespace turnery {

/// Lengths are mm.
///
/// A turning or boring insert is a wedge with a rounded nose, and its position is the imaginary tip, where touching
/// off in X and in Z puts it. A blade's position is its corner nearer the chuck; a drill's or threading tool's, its
/// point.
struct Tool {
    enum class Kind { turning, left_hand, boring, blade, drill, threading, inside_threading, spot_drill, inside_blade };

    double nose_radius = 0.4;
    double approach_angle = 93;  // degrees between the leading edge and the feed; over 90 can cut a square shoulder
    double insert_angle = 55;    // degrees between the two edges; a drill's point angle
    Kind kind = Kind::turning;
    double width = 0;  // of a blade; a drill's diameter; the least bore that a bar can enter
    double reach = 0;  // from the tip to the holder; with 0, a turning tool's edges run on and stand in for it
    double shank = 0;  // the holder's width, or the bar's diameter
    std::string name;
    int number = 1;               // on the controller
    std::optional<Point> offset;  // where its tip is when the reference tool's is at zero, if that was measured
    double flat = 0;              // the width of the tip of an inside blade, or a trapezoidal threading tool

    /// The way each edge runs from the nose, in degrees from +Z, as on a right-hand outside tool.
    [[nodiscard]] double leading_edge() const { return 180 - approach_angle; }
    [[nodiscard]] double trailing_edge() const { return 180 - approach_angle - insert_angle; }

    [[nodiscard]] bool drills() const { return kind == Kind::drill || kind == Kind::spot_drill; }
    /// It has no point to start a hole with.
    [[nodiscard]] bool is_flat_drill() const { return kind == Kind::drill && insert_angle == 180; }
    [[nodiscard]] bool is_bar() const {
        return kind == Kind::boring || kind == Kind::inside_threading || kind == Kind::inside_blade;
    }
    [[nodiscard]] bool works_inside() const { return is_bar() || drills(); }
    [[nodiscard]] bool is_blade() const { return kind == Kind::blade || kind == Kind::inside_blade; }
    [[nodiscard]] double blade_width() const { return kind == Kind::blade ? width : flat; }
    [[nodiscard]] bool cuts_threads() const { return kind == Kind::threading || kind == Kind::inside_threading; }

    /// In this frame, every tool is a right-hand outside tool.
    [[nodiscard]] Frame frame() const { return {kind == Kind::left_hand, works_inside()}; }

    /// The image of a point in that frame, either way.
    [[nodiscard]] Point mirrored(Point point) const { return frame().into(point); }

    /// From the tip to the centre of the nose, in that mirror.
    [[nodiscard]] Point tip_to_centre() const { return {cuts_threads() ? 0 : nose_radius, nose_radius}; }

    /// How far a threading tool's tip is from where its two edges would meet.
    [[nodiscard]] double setback() const;

    /// Of a drill: from its tip to where it has its full diameter.
    [[nodiscard]] double point_length() const;

    /// How far the tip of a bar stands out from its shank.
    [[nodiscard]] double bar_clearance() const { return width - bar_slack - shank; }
    static constexpr double bar_slack = 0.8;  // that a bar has to spare in its least bore

    /// How far ahead of its point the bar of an inside threading tool ends: where its edge meets the shank.
    [[nodiscard]] double bar_end() const;

    /// The radius of the tip at which a tool that works inside can leave the bore.
    [[nodiscard]] double exit_radius() const { return drills() ? 0 : width / 2 - 0.3; }

    /// Going by its name.
    [[nodiscard]] bool is_hss() const;
    [[nodiscard]] bool has_carbide_shank() const;

    [[nodiscard]] bool same_shape(const Tool& other) const;

    /// Whether it is the same piece of steel, whatever its number and its offset now are.
    [[nodiscard]] bool is_same(const Tool& other) const { return name == other.name && same_shape(other); }
    /// It is not from the library, and has no name.
    [[nodiscard]] bool is_given_by_angles() const { return name.empty(); }
    bool operator==(const Tool&) const = default;
};

inline constexpr std::array tool_kinds = {
    Tool::Kind::turning,     Tool::Kind::left_hand, Tool::Kind::boring,           Tool::Kind::blade,
    Tool::Kind::drill,       Tool::Kind::threading, Tool::Kind::inside_threading, Tool::Kind::spot_drill,
    Tool::Kind::inside_blade};
std::string_view name_of(Tool::Kind kind);
std::string label_of(Tool::Kind kind);

/// Its name, or else its kind and chief figures.
std::string label_of(const Tool& tool);

/// "tool 7 (Drill 5 mm)".
std::string numbered_label(const Tool& tool);

/// "7  Drill 5 mm".
std::string listed_label(const Tool& tool);

/// Throws InputError if its figures do not make a tool.
void require_sound(const Tool& tool);

/// The one of `all` whose name_of is `name`.
template <typename Value, std::size_t count>
std::optional<Value> named(const std::array<Value, count>& all, std::string_view name) {
    for (const Value value : all) {
        if (name_of(value) == name) return value;
    }
    return std::nullopt;
}

}  // namespace turnery
