"""Draws buildings with ezdxf, each in its own mix of styles: random_buildings.py FIRST_SEED COUNT.

SEED.dxf is the plan. SEED.json has the truth: the inner face of the outer wall, each piece of wall, the floor before each gate
and the free area, all in metres in the building's own coordinates, and where those lie in the plan.
"""
import json
import math
import random
import sys

import ezdxf
from ezdxf.math import Vec2, offset_vertices_2d

STYLES = ["line", "faces", "open faces", "outline", "width", "hatch"]
UNITS = {"m": (6, 1), "cm": (5, 0.01), "mm": (4, 0.001), "in": (1, 0.0254)}


def beside(points, distance, closed=False):
    return list(offset_vertices_2d(points, distance, closed=closed)) if distance else list(points)


class Plan:
    def __init__(self, rng):
        self.rng = rng
        self.doc = ezdxf.new(rng.choice(["R12", "R2000", "R2018"]))
        self.is_old = self.doc.dxfversion == "AC1009"
        self.unit = rng.choice(["m", "mm"] if self.is_old else list(UNITS))
        self.doc.header["$INSUNITS"], self.metres = UNITS[self.unit]
        self.origin = Vec2(rng.uniform(-9e4, 9e4), rng.uniform(-9e4, 9e4)) * rng.randint(0, 1)
        self.angle = rng.choice([0, 0, 90, rng.uniform(0, 360)])
        self.space = self.doc.modelspace()
        if rng.random() < 0.25:
            self.space = self.doc.blocks.new("GROUND FLOOR")
            self.doc.modelspace().add_blockref("GROUND FLOOR", (0, 0))
        self.walls, self.aprons = [], []

    def at(self, point):
        return (self.origin + Vec2(point).rotate_deg(self.angle)) / self.metres

    def style(self):
        style = self.rng.choice(STYLES[:-1] if self.is_old else STYLES)
        return style, 0 if style == "line" else self.rng.choice([0.12, 0.25, 0.4, 0.7])

    def lines(self, layer, points, closed=False):
        if self.rng.random() < 0.5:
            return self.polyline(layer, points, closed)
        for a, b in zip(points, points[1:] + points[:closed]):
            self.space.add_line(*self.rng.sample([self.at(a), self.at(b)], 2), dxfattribs={"layer": layer})

    def polyline(self, layer, points, closed=False, width=0):
        add = self.space.add_polyline2d if self.is_old else self.space.add_lwpolyline
        keys = ["default_start_width", "default_end_width"] if self.is_old else ["const_width"]
        add([self.at(p) for p in points], close=closed, dxfattribs={"layer": layer, **dict.fromkeys(keys, width / self.metres)})

    def piece(self, middle, style, thickness, closed=False):
        """A wall without a gap, along its middle."""
        left, right = beside(middle, thickness / 2, closed), beside(middle, -thickness / 2, closed)
        rings = [left, right] if closed else [left + right[::-1]]
        if style in ("line", "width"):
            self.polyline("A-WALL", middle, closed, thickness) if thickness else self.lines("A-WALL", middle, closed)
        elif style == "hatch":
            hatch = self.space.add_hatch(dxfattribs={"layer": "A-WALL"})
            for ring in rings:
                hatch.paths.add_polyline_path([self.at(p) for p in ring])
        else:
            for line in [left, right] if style == "open faces" else rings:
                (self.polyline if style == "outline" else self.lines)("A-WALL", line, closed or style != "open faces")

    def wall(self, middle, style, thickness, openings, closed=False):
        """Each opening is the number of a side, how far along it it starts, and its width."""
        corners = middle + middle[:closed]
        sides = [(a, (b - a).normalize()) for a, b in zip(corners, corners[1:])]
        gaps = [(i, sides[i][0] + sides[i][1] * start, sides[i][0] + sides[i][1] * (start + width))
                for i, start, width in sorted(openings)]
        for piece in self.split(corners, gaps, closed):
            self.walls.append({"middle": [list(p) for p in piece], "thickness": thickness})
        drawn = [gap for gap in gaps if self.opening(*gap[1:], thickness)]
        for piece in self.split(corners, drawn, closed):
            self.piece(piece[:-1], style, thickness, True) if closed and not drawn else self.piece(piece, style, thickness)

    @staticmethod
    def split(corners, gaps, closed):
        pieces = [[]]
        for i, corner in enumerate(corners):
            pieces[-1].append(corner)
            for _, a, b in (gap for gap in gaps if gap[0] == i):
                pieces[-1].append(a)
                pieces.append([b])
        return [pieces[-1] + pieces[0][1:]] + pieces[1:-1] if closed and gaps else pieces

    def opening(self, a, b, thickness):
        """Draws its symbol, if any, and returns whether the wall has a gap there."""
        across = (b - a).normalize().orthogonal()
        depth = across * (thickness / 2 + 0.8)
        self.aprons.append([list(p) for p in (a - depth, b - depth, b + depth, a + depth)])
        symbol = self.rng.choice(["none", "line", "swing", "swing"])
        if symbol == "line":
            self.lines("A-DOOR", [a, b])
        elif symbol == "swing":
            layer, face, middle = self.rng.choice(["A-WALL", "A-DOOR"]), across * thickness / 2, a.lerp(b)
            for hinge, tip in [(a, middle), (b, middle)] if a.distance(b) > 2 else [(a, b)]:
                leaf = across * hinge.distance(tip)
                first = (tip - hinge if hinge is a else leaf).angle_deg + self.angle
                self.lines(layer, [hinge + face, hinge + face + leaf])
                self.space.add_arc(self.at(hinge + face), leaf.magnitude / self.metres, first, first + 90,
                                   dxfattribs={"layer": layer})
        return symbol == "none" or self.rng.random() < 0.6


def outline(rng, width, height):
    """Anticlockwise. The upper right corner may be cut away, slanted or rounded."""
    cut = rng.uniform(3, 7)
    x, y = width - cut, height - cut
    bend = [Vec2(x, y) + Vec2.from_deg_angle(step * 7.5, cut) for step in range(13)]
    corner = rng.choice([[(width, height)], [(width, y), (x, y), (x, height)], [(width, y), (x, height)], bend])
    return Vec2.list([(0, 0), (width, 0), *corner, (0, height)])


def draw(seed):
    rng = random.Random(seed)
    plan = Plan(rng)
    width, height = rng.uniform(48, 70), rng.uniform(26, 36)
    inner = outline(rng, width, height)
    free = sum(a.det(b) for a, b in zip(inner, inner[1:] + inner[:1])) / 2

    style, thickness = plan.style()
    gates = [(0, width - 10, 4), (1, 5, rng.choice([1, 3.5])), (len(inner) - 1, 4, 5)]
    plan.wall(beside(inner, -thickness / 2, True), style, thickness, rng.sample(gates, rng.randint(0, 3)), closed=True)

    for share in rng.choice([[], [0.5], [0.5], [0.36, 0.68]]):
        style, thickness = plan.style()
        gates = [(0, rng.uniform(2, 7), rng.uniform(3.2, 5)), (0, height - rng.uniform(7, 11), rng.uniform(3.2, 5))]
        x = share * width + rng.uniform(-2, 2)
        plan.wall(Vec2.list([(x, 0), (x, height)]), style, thickness, rng.sample(gates, rng.randint(1, 2)))
        free -= thickness * (height - sum(math.dist(*apron[:2]) for apron in plan.aprons if abs(apron[0][0] - x) < 2
                                          and abs(apron[0][0] - apron[1][0]) < 1e-6))

    if rng.random() < 0.7:
        style, thickness = plan.style()
        side, door = rng.uniform(6, 9), rng.choice([0.9, 1.2, 3.2])
        plan.wall(Vec2.list([(side, 0), (side, side), (0, side)]), style, thickness, [(rng.randint(0, 1), 1.6, door)])
        free -= thickness * (2 * side - door)

    for x in rng.sample([0.22, 0.82], rng.randint(0, 2)):
        plan.space.add_circle(plan.at((x * width, height / 2)), 0.25 / plan.metres, dxfattribs={"layer": "S-COLS"})
    plan.doc.layers.new("A-WALL-OLD").freeze()
    plan.lines("A-WALL-OLD", Vec2.list([(0, height / 3), (width, height / 3)]))

    plan.doc.saveas(f"{seed}.dxf")
    truth = {"inner": [list(p) for p in inner], "walls": plan.walls, "aprons": plan.aprons, "free": free,
             "origin": list(plan.origin), "angle": plan.angle, "metres": plan.metres}
    with open(f"{seed}.json", "w") as file:
        json.dump(truth, file)


for number in range(int(sys.argv[2])):
    draw(int(sys.argv[1]) + number)
