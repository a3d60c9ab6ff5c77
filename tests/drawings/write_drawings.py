"""Writes one part, and a few faulty ones, as DXF in the ways that CAD programs do. Usage: write_drawings.py FOLDER"""

import math
import random
import sys

import ezdxf

# A ball end, a cylinder, a shoulder with a fillet at its foot, and a cone: (x, y, bulge).
QUARTER = math.tan(math.pi / 8)
HALF = [(0, 0, QUARTER), (-4, 4, 0), (-10, 4, -QUARTER), (-12, 6, 0), (-12, 8, 0), (-20, 9, 0), (-20, 0, 0)]
LINES = [((-4, 4), (-10, 4)), ((-12, 6), (-12, 8)), ((-12, 8), (-20, 9)), ((-20, 9), (-20, 0))]


def drawing(name, units=4, version="R2010"):
    def write(draw):
        document = ezdxf.new(version, setup=True)
        document.header["$INSUNITS"] = units
        draw(document, document.modelspace())
        document.saveas(f"{sys.argv[1]}/{name}.dxf")
    return write


def loose(space, gap=0.0):
    shuffled = random.Random(1).sample(LINES, len(LINES))
    for number, (start, end) in enumerate(shuffled):
        short = [a + (b - a) * gap / math.dist(start, end) for a, b in zip(start, end)]
        space.add_line(*((short, end) if number % 2 else (end, short)))
    space.add_arc((-4, 0), 4, 0, 90)
    space.add_arc((-10, 6), 2, 180, 270)


drawing("polyline")(lambda document, space: space.add_lwpolyline(HALF, format="xyb", close=True))
drawing("old", version="R12")(lambda document, space: space.add_polyline2d(HALF, format="xyb"))
drawing("loose")(lambda document, space: loose(space))
drawing("gaps")(lambda document, space: loose(space, 0.02))
drawing("gap")(lambda document, space: loose(space, 0.5))
drawing("below")(lambda document, space: space.add_lwpolyline([(x, -y, -b) for x, y, b in HALF], format="xyb"))
drawing("inch", 1)(lambda document, space: space.add_lwpolyline([(x / 25.4, y / 25.4, b) for x, y, b in HALF], "xyb"))
drawing("upright")(lambda document, space: space.add_lwpolyline([(y, x, -b) for x, y, b in HALF], format="xyb"))
drawing("overhang")(lambda document, space: space.add_lwpolyline([(0, 0), (0, 4), (-6, 4), (-5, 8), (-9, 8), (-9, 0)]))


@drawing("mirrored")
def mirrored(document, space):
    for start, end in LINES:
        space.add_line(start, end)
    behind = {"extrusion": (0, 0, -1)}
    space.add_arc((4, 0), 4, 90, 180, dxfattribs=behind)
    space.add_lwpolyline([(10, 4, QUARTER), (12, 6, 0)], format="xyb", dxfattribs=behind)


@drawing("sheet")
def sheet(document, space):
    loose(document.blocks.new("half", base_point=(-20, 0)))
    for side in (1, -1):
        space.add_blockref("half", (100, 50), dxfattribs={"yscale": side})
    space.add_line((95, 50), (125, 50), dxfattribs={"linetype": "CENTER"})
    space.add_line((108, 42), (108, 58))
    space.add_linear_dim(base=(100, 70), p1=(100, 59), p2=(120, 50)).render()
    space.add_text("KNOB").dxf.insert = (100, 80)
    document.layers.new("old").off()
    space.add_line((100, 65), (120, 65), dxfattribs={"layer": "old"})
    document.layout().add_line((0, 99), (200, 99))


@drawing("framed")
def framed(document, space):
    space.add_lwpolyline(HALF, format="xyb", dxfattribs={"layer": "Part"})
    space.add_lwpolyline([(-40, -30), (20, -30), (20, 30), (-40, 30)], close=True)


drawing("ellipse")(lambda document, space: space.add_ellipse((-10, 0), (10, 0), 0.5))
# The parabola y = 3 + x * x / 20, from x = 0 to -10.
drawing("spline")(lambda document, space: space.add_open_spline([(0, 3), (-5, 3), (-10, 8)], degree=2))
drawing("fit")(lambda document, space: space.add_spline([(-x / 4, 3 + x * x / 320) for x in range(41)]))
