#include <gmock/gmock.h>

#include "gcode/interpreter.hpp"
#include "job/open_part.hpp"
#include "job/program.hpp"
#include "part/part_shape.hpp"
#include "platform/folders.hpp"
#include "support/parts.hpp"
#include "support/process.hpp"
#include "tables/segment_table.hpp"
#include "verifier/outline.hpp"

namespace turnery::test {
namespace {

using testing::HasSubstr;

std::vector<Point> points_of(const Profile& profile) {
    for (const SegmentProblem& problem : profile.problems) ADD_FAILURE() << problem.cause;
    std::vector<Point> points;
    for (const Edge& edge : profile.contour) {
        for (const Point point : edge.curve.chords(0.00005)) points.push_back(point);
    }
    return points;
}

std::vector<Point> points_of(const std::vector<Segment>& segments, std::optional<Diameter> stock = std::nullopt) {
    return points_of(profile_of(segments, stock, Units::mm));
}

std::vector<Point> outline_of(const std::vector<Segment>& segments, Part like) {
    like.segments = segments;
    return points_of(shape_of(like).outside);
}

// The furthest that either outline strays from the other.
double apart(const std::vector<Point>& a, const std::vector<Point>& b) {
    double furthest = 0;
    for (const auto& [from, to] : {std::pair(&a, &b), std::pair(&b, &a)}) {
        const Outline outline(sides_through(*to));
        for (const Point point : *from) furthest = std::max(furthest, outline.nearest(point).distance);
    }
    return furthest;
}

class Dxf : public testing::Test {
protected:
    static std::vector<Segment> read(const std::string& name, const ReadingOptions& options = {}) {
        static const Scratch folder;
        static const Finished written =
            run_program({"/usr/bin/python3", source_file("tests/drawings/write_drawings.py"), folder.path()});
        EXPECT_EQ(written.status, 0) << written.err;
        return open_part(folder.path(name + ".dxf"), {.reading = options}).part.segments;
    }

    const std::vector<Point> knob =
        points_of(part_of("convex,4,0,8\ncylinder,6\nconcave,2,,12\ncone,8,16,18", 20).segments);
};

TEST_F(Dxf, EveryWayOfDrawingItGivesTheSamePart) {
    for (const char* name :
         {"polyline", "old", "loose", "gaps", "below", "inch", "mirrored", "sheet", "upright", "framed"}) {
        const std::vector<Segment> segments = read(name);
        EXPECT_EQ(segments.size(), 4U) << name;
        EXPECT_LT(apart(points_of(segments), knob), 0.001) << name;
    }
}

TEST_F(Dxf, OptionsSettleTheRest) {
    EXPECT_LT(apart(points_of(read("upright", {.free_end = ReadingOptions::End::top})), knob), 0.001);
    EXPECT_LT(apart(points_of(read("framed", {.layer = "part"})), knob), 0.001);
    EXPECT_EQ(read("polyline", {.free_end = ReadingOptions::End::left}).at(0).start_diameter, Diameter(18));
    EXPECT_EQ(read("polyline", {.centre = -1}).back().end_diameter, Diameter(20));
}

TEST_F(Dxf, SplinesAndEllipsesAreFittedToToleranceWithFewSegments) {
    std::vector<Point> ellipse;
    std::vector<Point> parabola{{0, 0}};
    for (int i = 0; i <= 1000; ++i) {
        ellipse.push_back({-10 + 10 * std::cos(radians(i * 0.18)), 5 * std::sin(radians(i * 0.18))});
        parabola.push_back({-i / 100.0, 3 + i * i / 200'000.0});
    }
    EXPECT_LT(apart(points_of(read("ellipse")), ellipse), 0.0025);
    EXPECT_LT(apart(points_of(read("spline")), parabola), 0.0025);
    EXPECT_LT(apart(points_of(read("fit")), parabola), 0.0025);
    EXPECT_LT(read("ellipse").size(), 30U);
}

TEST_F(Dxf, WhatCannotBeTurnedIsRefusedWithItsPlace) {
    EXPECT_THAT(thrown<InputError>([] { read("gap"); }), HasSubstr("gap or an overhang between"));
    EXPECT_THAT(thrown<InputError>([] { read("overhang"); }), HasSubstr("(-5, 8) and (-5, 4)"));

    EXPECT_THAT(thrown<InputError>([] { import_dxf("0\nSECTION\n2\nENTITIES\n0\nLINE\n10\n1,5\n0\nEOF\n", {}); }),
                HasSubstr("line 8: '1,5'"));
    EXPECT_THAT(thrown<InputError>([] { import_dxf("0\nSECTION\n2\nENTITIES\n", {}); }), HasSubstr("cut short"));
}

TEST(DxfText, ACodePageIsReadWhateverEndsTheLines) {
    for (const char* end : {"\n", "\r\n", "\r"}) {
        std::string drawing;
        // Ф10±0.05 in Windows-1251, with a leader to a half outline that is 10 mm across.
        for (const char letter : std::string_view(
                 "0|SECTION|2|HEADER|9|$DWGCODEPAGE|3|ANSI_1251|0|ENDSEC|0|SECTION|2|ENTITIES|"
                 "0|LWPOLYLINE|10|0|20|0|10|0|20|5|10|-30|20|5|10|-30|20|0|0|LEADER|10|-9|20|5|10|-9|20|20|"
                 "0|TEXT|10|-9|20|20|40|2|1|\xD4"
                 "10\xB1"
                 "0.05|0|ENDSEC|0|EOF|"))
            drawing += letter == '|' ? std::string(end) : std::string(1, letter);
        const Scratch scratch;
        const Segment bar = open_part(scratch.write("a.dxf", drawing)).part.segments.at(0);
        EXPECT_NEAR(bar.tolerances.at(Field::start_diameter).limits.most, 10.05, 1e-9);
    }
}

TEST(DxfExport, IsSoundToAnotherProgram) {
    const Scratch scratch;
    const std::string file = scratch.write("a.dxf", drawing_of(part_of("convex,4,0,8\ncylinder,6", 10)));
    const Finished read =
        run_program({"/usr/bin/python3", "-c",
                     "import ezdxf, sys; d = ezdxf.readfile(sys.argv[1]); print(len(d.audit().errors), [e.dxf.radius "
                     "for e in d.modelspace().query('ARC')])",
                     file});
    EXPECT_EQ(read.out, "0 [4.0, 4.0]\n") << read.err;
}

// As a CAD program saves it again.
std::string without_comments(const std::string& drawing) { return drawing.substr(drawing.find("0\nSECTION")); }

Part threaded_bush() {
    Part part = with_bore(part_of("cylinder,20,20,,,,C1\ncylinder,10,30h7", 32), "cylinder,12,10.106\ncylinder,18,8H7");
    part.segments[0].thread = "M20x1.5-6g L15mm";
    part.bore[0].thread = "M12";
    part.part_off = true;
    return part;
}

TEST(DxfExport, PutsEachThingOnItsLayerWithCalloutsToRead) {
    const Scratch scratch;
    const Finished read = run_program(
        {"/usr/bin/python3", "-c",
         "import ezdxf, sys; d = ezdxf.readfile(sys.argv[1]); m = d.modelspace(); print(len(d.audit().errors), "
         "max(e.dxf.end.y for e in m.query('LINE[layer==\"BORE\"]')), sorted(e.dxf.text for e in m.query('TEXT')))",
         scratch.write("a.dxf", drawing_of(threaded_bush()))});
    EXPECT_EQ(read.out,
              "0 5.13653471461 ['%%c30h7', '%%c8H7', 'Free end: right', 'M12', 'M20x1.5-6g L15mm', 'Units: mm']\n")
        << read.err;
}

TEST(RoundTrips, EverySampleComesBackFromItsDrawingRowForRow) {
    for (const std::filesystem::path& sample : files_in(data_folder() / "parts", ".turnery")) {
        const Part part = open_part(sample).part;
        const Reading back = import_dxf(drawing_of(part), {});
        EXPECT_EQ(segment_table_text(back.segments, back.units), segment_table_text(part.segments, part.units))
            << sample;
        EXPECT_EQ(segment_table_text(back.bore, back.units), segment_table_text(part.bore, part.units)) << sample;
    }
}

TEST(RoundTrips, EverySampleKeepsItsShapeAndThreadsWithoutTheComments) {
    for (const std::filesystem::path& sample : files_in(data_folder() / "parts", ".turnery")) {
        SCOPED_TRACE(sample);
        Part part = open_part(sample).part;
        const PartShape before = shape_of(part);
        const Reading back = import_dxf(without_comments(drawing_of(part)), {});
        part.segments = back.segments;
        part.bore = back.bore;
        const PartShape after = shape_of(part);
        for (const Surface surface : {Surface::outside, Surface::bore}) {
            if (before.of(surface).contour.empty() && after.of(surface).contour.empty()) continue;
            EXPECT_LT(apart(points_of(after.of(surface)), points_of(before.of(surface))), 0.001);
            EXPECT_EQ(after.of(surface).threads.size(), before.of(surface).threads.size());
            for (const ThreadCut& thread : before.of(surface).threads) {
                EXPECT_THAT(after.of(surface).threads,
                            testing::Contains(testing::Field(&ThreadCut::pitch, thread.pitch)));
                EXPECT_THAT(after.of(surface).threads, testing::Contains(testing::Field(
                                                           &ThreadCut::to_z, testing::DoubleNear(thread.to_z, 0.002))));
            }
        }
    }
}

TEST(RoundTrips, ADrawingThatWasChangedIsReadAsItNowIs) {
    std::string drawing = drawing_of(threaded_bush());
    drawing.replace(drawing.find("%%c30h7"), 7, "%%c30h9");
    const Reading back = import_dxf(drawing, {});
    EXPECT_EQ(back.segments.back().tolerances.at(Field::start_diameter).text, "30h9");
    EXPECT_EQ(back.bore.back().tolerances.at(Field::start_diameter).text, "8H7");
    EXPECT_EQ(back.bore.front().thread, "M12");
    EXPECT_EQ(back.segments.at(1).thread, "M20x1.5-6g");
}

TEST(RoundTrips, ABoreAloneIsDrawnAsAnOutline) {
    const Part bush = threaded_bush();
    const std::string drawing = drawing_of({.bore = bush.bore});
    EXPECT_EQ(import_dxf(drawing, {}).segments, bush.bore);
    const Reading lines = import_dxf(without_comments(drawing), {});
    EXPECT_NEAR(lines.segments.at(0).start_diameter.value().mm(), (10.106 + 10.441) / 2, 0.001) << "6H";
    EXPECT_TRUE(lines.bore.empty());
}

TEST(RoundTrips, RandomPartsSurviveDxf) {
    std::mt19937 random(10);
    for (int i = 0; i < 200; ++i) {
        Part part = random_part(random);
        part.units = i % 2 == 0 ? Units::inch : Units::mm;
        // In lines alone, a face that is so thin cannot be told from one that leans by rounding.
        const bool has_wafer = std::any_of(part.segments.begin(), part.segments.end(), [](const Segment& segment) {
            return segment.kind != SegmentKind::cylinder && segment.length.value_or(1) <= drawing_rounding;
        });
        const std::string drawing = drawing_of(part);
        const std::vector<Segment> back = import_dxf(has_wafer ? drawing : without_comments(drawing), {}).segments;
        EXPECT_LT(apart(points_of(back, part.stock.diameter), points_of(part.segments, part.stock.diameter)), 0.001)
            << segment_table_text(part.segments, Units::mm) << segment_table_text(back, Units::mm);
    }
}

TEST(RoundTrips, EverySampleSurvivesTableDxfAndGcode) {
    const auto samples = files_in(data_folder() / "parts", ".turnery");
    ASSERT_GE(samples.size(), 4U);
    const Scratch scratch;
    for (const std::filesystem::path& sample : samples) {
        SCOPED_TRACE(sample);
        const Part part = open_part(sample).part;
        for (const char* name : {"part.csv", "part.dxf"}) {
            ASSERT_EQ(run_turnery({"export", sample, "-o", scratch.path(name)}).status, 0);
            const Part back = open_part(scratch.path(name)).part;
            EXPECT_LT(apart(outline_of(back.segments, part), outline_of(part.segments, part)), 0.001) << name;
        }
        const Job job(part);
        for (const Dialect dialect : {Dialect::linuxcnc, Dialect::grblhal, Dialect::fanuc}) {
            const Path back = read_program({program_for(job, std::nullopt, dialect), dialect}).path;
            auto read = back.moves.begin();
            for (const Move& move : job.planned_path().moves) {
                if (!move.feed || move.curve.length() < 0.01) continue;
                read = std::find_if(read, back.moves.end(), [&](const Move& each) {
                    return each.feed && distance(each.curve.end, move.curve.end) < 0.002;
                });
                ASSERT_NE(read, back.moves.end()) << name_of(dialect);
            }
        }
    }
}

}  // namespace
}  // namespace turnery::test
