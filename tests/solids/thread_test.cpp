// Threads that are meshed from formulas. Their sizes are from the tables of ISO 724, ISO 2904, ISO 7 and BS 84.
#include <complex>
#include <numbers>

#include "meshes.hpp"
#include "part/contour.hpp"
#include "readings.hpp"

namespace turnery::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

struct Screw {
    double crest = 10;  // diameters, at its tip
    double root = 8.376;
    double pitch = 1.5;
    int starts = 1;  // none for rings, and less than none for a left hand
    double angle = 60;
    double taper = 0;    // on radius
    double length = 12;  // from under a head of 24 by 5
    double flat = 1e3;   // its distance from the axis
    int sides = 48;

    // A crest and a root are equally wide.
    [[nodiscard]] double radius(double z, double azimuth) const {
        const double off_crest =
            pitch * std::abs(std::remainder(z / pitch - starts * azimuth / (2 * std::numbers::pi), 1.0));
        const double on_flank = (crest + root) / 4 + (pitch / 4 - off_crest) / std::tan(radians(angle / 2));
        const double round = std::clamp(on_flank, root / 2, crest / 2) + taper * (length - z);
        return std::cos(azimuth) > 0 ? std::min(round, flat / std::cos(azimuth)) : round;
    }

    [[nodiscard]] Reading read() const {
        const int rows = static_cast<int>(std::lround(24 * length / pitch));
        const Mesh mesh = tube(rows + 2, sides, [&](int row, double azimuth) {
            const double z = (row - 2) * length / rows;
            return row < 2 ? std::pair(row == 0 ? -5.0 : 0.0, 12.0) : std::pair(z, radius(z, azimuth));
        });
        Reading reading = read_stl(binary_stl(mesh), {});
        EXPECT_THAT(profile_of(reading.segments, std::nullopt, Units::mm).problems, IsEmpty());
        return reading;
    }
};

TEST(ModelledThread, HasItsHandAndItsStarts) {
    for (const auto& [starts, name] : {std::pair(1, "M10"), {-1, "M10 LH"}, {2, "M10xPh3P1.5"}, {0, "M10"}}) {
        const Reading screw = Screw{.starts = starts}.read();
        EXPECT_EQ(rows_text(screw.segments), fmt::format("cylinder 12 10 {}, cylinder 5 24", name));
        EXPECT_THAT(notes_of(screw), has_note("a pitch of 1.5 mm and crests 10 mm across"));
        EXPECT_THAT(not_turned(screw), IsEmpty());
        EXPECT_THAT(screw.unexplained, IsEmpty());
    }
}

TEST(ModelledThread, ATwistedSectionIsReadToItsEndsOutsideAndIn) {
    // As OpenSCAD makes one: a cam is twisted a turn for each pitch. An M16x1.5 tube is tapped M6, 12 long.
    const Screw outside{.crest = 16, .root = 14.376};
    const Screw bore{.crest = 6, .root = 4.917, .pitch = 1};
    constexpr int rows = 288;
    constexpr int sides = 48;
    Mesh mesh = tube(2 * rows + 2, sides, [&](int row, double azimuth) {
        const bool in_bore = row > rows && row < 2 * rows + 2;
        const int up = in_bore ? 2 * rows + 1 - row : row % (2 * rows + 2);
        return std::pair(12.0 * up / rows, (in_bore ? bore : outside).radius(0, -azimuth));
    });
    const auto is_on_axis = [](const Corner3& corner) { return corner[0] == 0 && corner[1] == 0; };
    std::erase_if(mesh, [&](const auto& triangle) { return is_on_axis(triangle[0]); });
    for (auto& triangle : mesh) {
        for (auto& [x, y, z] : triangle) {
            const double pitch = std::hypot(x, y) < 5 ? bore.pitch : outside.pitch;
            const std::complex point = std::complex(x, y) * std::polar(1.0, 2 * std::numbers::pi * z / pitch);
            x = point.real();
            y = point.imag();
        }
    }
    const Reading bush = read_stl(binary_stl(mesh), {});
    EXPECT_EQ(rows_text(bush.segments) + "; " + rows_text(bush.bore), "cylinder 12 16 M16x1.5; cylinder 12 4.917 M6");
    EXPECT_THAT(not_turned(bush), IsEmpty());
    EXPECT_THAT(bush.unexplained, IsEmpty());
}

TEST(ModelledThread, ItsFlanksTellTheStandard) {
    const auto thread_of = [](const Screw& screw) { return screw.read().segments.front().thread; };
    EXPECT_EQ(thread_of({.crest = 6.35, .root = 4.976, .pitch = 1.27, .length = 12.7}), "1/4-20 UNC");
    EXPECT_EQ(thread_of({.crest = 6.35, .root = 4.724, .pitch = 1.27, .angle = 55, .length = 12.7}), "1/4-20 BSW");
    EXPECT_EQ(thread_of({.crest = 16, .root = 13.5, .pitch = 2, .angle = 30}), "Tr16x2");
    EXPECT_EQ(thread_of({.crest = 16, .root = 13.835, .pitch = 2}), "M16");
}

TEST(ModelledThread, ClearanceForAPrinterIsNotCut) {
    const Reading screw = Screw{.crest = 9.6, .root = 7.976}.read();
    EXPECT_EQ(rows_text(screw.segments), "cylinder 12 10 M10, cylinder 5 24");
    EXPECT_THAT(notes_of(screw), has_note("crests 9.6 mm across, from Z0 to Z-12, is cut as M10"));
}

TEST(ModelledThread, APipeThreadIsOnItsCone) {
    const double pitch = 25.4 / 19;
    const Reading plug =
        Screw{.crest = 12.782, .root = 11.07, .pitch = pitch, .angle = 55, .taper = 1.0 / 32, .length = 8 * pitch}
            .read();
    EXPECT_THAT(rows_text(plug.segments),
                testing::MatchesRegex(R"(cone 10\.69[0-9]* 12\.78[0-9]* 13\.45[0-9]* R1/4, cylinder 5 24)"));
    EXPECT_THAT(plug.unexplained, IsEmpty());
}

TEST(ModelledThread, AFlatAcrossItIsStillListed) {
    const Reading screw = Screw{.flat = 3.5}.read();
    EXPECT_THAT(rows_text(screw.segments), testing::EndsWith(" M10, cylinder 5 24"));
    EXPECT_THAT(not_turned(screw), ElementsAre(HasSubstr("a flat 3.5 mm from the axis")));
}

TEST(ModelledThread, OneThatCannotBeNamedIsNeverPassedInSilence) {
    EXPECT_THAT((Screw{.root = 9, .angle = 90}.read().unexplained),
                ElementsAre(HasSubstr("the size of M10 but not its form")));
    EXPECT_THAT((Screw{.taper = 0.1}.read().unexplained), ElementsAre(HasSubstr("matches no standard thread")));
    EXPECT_THAT((Screw{.crest = 6.35, .root = 4.85, .pitch = 1.27, .angle = 57.5, .length = 12.7}.read().unexplained),
                ElementsAre(HasSubstr("may be 1/4-20 BSW or 1/4-20 UNC")));
    EXPECT_THAT((Screw{.length = 2}.read().unexplained), testing::Not(IsEmpty()));
}

TEST(ModelledThread, FinsAndPulleyGroovesAreTurnedAsDrawn) {
    for (const Screw& rings : {Screw{.crest = 20, .root = 10, .pitch = 2, .starts = 0, .angle = 1},
                               Screw{.crest = 20, .root = 16, .pitch = 2.34, .starts = 0, .angle = 40}}) {
        const Reading part = rings.read();
        EXPECT_GT(part.segments.size(), 10);
        EXPECT_THAT(part.unexplained, IsEmpty());
    }
}

}  // namespace
}  // namespace turnery::test
