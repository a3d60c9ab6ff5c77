// What is exported comes back as the same part.
#include "job/export_part.hpp"
#include "job/open_part.hpp"
#include "meshes.hpp"
#include "part/part_shape.hpp"
#include "platform/folders.hpp"
#include "readings.hpp"
#include "support/parts.hpp"

namespace turnery::test {
namespace {

constexpr double as_checked = 0.002;  // mm that the check allows a surface
const ReadingOptions as_exported{.free_end = ReadingOptions::End::right};

std::vector<Curve> curves_along(const Part& part, Surface surface) {
    std::vector<Curve> curves;
    const PartShape shape = shape_of(part);
    for (const Edge& edge : shape.of(surface).contour) curves.push_back(edge.curve);
    return curves_of(skyline_of(curves));
}

double furthest_from(const std::vector<Curve>& from, const std::vector<Curve>& to) {
    double furthest = 0;
    for (const Curve& curve : from) {
        for (const double share : {0.0, 0.3, 0.5, 0.7, 1.0}) {
            const Point point = curve.at(share * curve.length());
            double nearest = 1e9;
            for (const Curve& other : to)
                nearest = std::min(nearest, distance(point, other.at(other.nearest_along(point))));
            furthest = std::max(furthest, nearest);
        }
    }
    return furthest;
}

void expect_same_shape(const Part& part, const Reading& reading, double tolerance) {
    const Part back{.segments = reading.segments, .bore = reading.bore, .turn_round = true};
    for (const Surface surface : {Surface::outside, Surface::bore}) {
        EXPECT_THAT(shape_of(back).of(surface).problems, testing::IsEmpty());
        const std::vector<Curve> drawn = curves_along(part, surface);
        const std::vector<Curve> found = curves_along(back, surface);
        EXPECT_LT(std::max(furthest_from(drawn, found), furthest_from(found, drawn)), tolerance)
            << rows_text(part.segments_of(surface)) << "\n"
            << rows_text(back.segments_of(surface));
    }
    EXPECT_THAT(not_turned(reading), testing::IsEmpty());
}

TEST(SolidExport, RowsComeBackAsTheyWereTyped) {
    const Part part = with_bore(part_of("convex,3,14,20,3\ncylinder,12\nconcave,2,,24,2\ncone,8,30,35\n", 40),
                                "cone,1,12,10\ncylinder,9\ncone,3,,0\n");
    for (const Reading& back : {read_stl(stl_of(part), {}), read_step(step_of(part), {})}) {
        EXPECT_EQ(rows_text(back.segments), rows_text(part.segments));
        EXPECT_EQ(rows_text(back.bore), rows_text(part.bore));
    }
}

TEST(SolidExport, APlugFillsItsBoreOutToTheChamfer) {
    const Part part = with_bore(part_of("cylinder,20,30", 32), "cylinder,10,12,,,,C1\ncylinder,5,8");
    const Reading plug = read_stl(exported(part, "plug.stl", Surface::bore, {}), as_exported);
    const std::vector<Curve> hole = curves_along(part, Surface::bore);
    const std::vector<Curve> found = curves_along({.segments = plug.segments}, Surface::outside);
    EXPECT_NEAR(found.front().start.x, 7, 0.01);
    EXPECT_LT(std::max(furthest_from(hole, found), furthest_from(found, hole)), 0.01);
}

TEST(SolidExport, EverySampleComesBack) {
    for (const auto& file : files_in(source_file("data/parts"), ".turnery")) {
        SCOPED_TRACE(file.string());
        const Part part = open_part(file).part;
        expect_same_shape(part, read_step(step_of(part), as_exported), as_checked);
        expect_same_shape(part, read_stl(stl_of(part), as_exported), 0.01);
    }
}

TEST(SolidExport, RandomPartsComeBack) {
    const char* const asked = std::getenv("TURNERY_RANDOM_PARTS");
    std::mt19937 random(3);
    for (int i = 0; i < (asked != nullptr ? std::atoi(asked) : 12); ++i) {
        SCOPED_TRACE(i);
        const Part part = random_part(random);
        expect_same_shape(part, read_step(step_of(part), as_exported), as_checked);
        // Tipped by less than 45°, so that the same end is still the right.
        const Mesh mesh =
            placed(mesh_in(stl_of(part)), between(random, -0.5, 0.5), between(random, -0.5, 0.5), {30, -70, 9});
        expect_same_shape(part, read_stl(binary_stl(mesh, "units=mm"), as_exported), 0.01);
    }
}

TEST(SolidExport, AnStlIsClosedAndFacesOutwards) {
    Part tube = part_of("cylinder,10,20\n", 25);
    tube.stock.bore = Diameter(8);
    double volume = 0;
    for (const auto& [a, b, c] : mesh_in(stl_of(tube))) {
        for (std::size_t i = 0; i < 3; ++i)
            volume += a[i] * (b[(i + 1) % 3] * c[(i + 2) % 3] - b[(i + 2) % 3] * c[(i + 1) % 3]) / 6;
    }
    EXPECT_NEAR(volume / (std::numbers::pi * (100 - 16) * 10), 1, 0.001);
}

TEST(SolidExport, AnInchPartKeepsItsSizeAndStepKeepsItsUnit) {
    Part part = part_of("cylinder,3.175,1.5875\n", 5);
    part.units = Units::inch;
    part.name = "o'clock Ø";
    const Reading step = read_step(step_of(part), {});
    EXPECT_EQ(step.units, Units::inch);
    EXPECT_EQ(rows_text(step.segments), "cylinder 3.175 1.5875");
    EXPECT_EQ(rows_text(read_stl(stl_of(part), {.units = Units::inch}).segments), "cylinder 3.175 1.5875");
}

TEST(SolidExport, AHoleInEachEndComesBack) {
    const Part part = with_bore(part_of("cylinder,30,20\n", 25), "cylinder,10,8\ncylinder,12,0\ncylinder,8,6\n");
    for (const Reading& back : {read_stl(stl_of(part), as_exported), read_step(step_of(part), as_exported)})
        EXPECT_EQ(rows_text(back.bore), rows_text(part.bore));
}

TEST(SolidExport, APartWithAMistakeIsRefused) {
    const Part part = with_bore(part_of("cylinder,30,20\n", 25), "cylinder,40,8\n");
    EXPECT_THAT(thrown<InputError>([&] { stl_of(part); }),
                testing::HasSubstr("bore segment 1: the bore is 10 mm longer"));
}

}  // namespace
}  // namespace turnery::test
