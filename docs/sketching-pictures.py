#!/usr/bin/env python3
"""Remakes the pictures in docs/sketching.md: draws each sketch and puts its map beside it.

Usage: docs/sketching-pictures.py [NAME...]

Needs NumPy and Pillow. MAPREMIX names the program to run, if it is not the launcher.
"""
import os
import subprocess
import sys
import tempfile
from pathlib import Path

import numpy as np
from PIL import Image, ImageDraw

DOCS = Path(__file__).resolve().parent
PROGRAM = os.environ.get("MAPREMIX", DOCS.parent / "mapremix")
SIDE, SHOWN, CELLS, SEED = 1000, 300, 384, 3
BLUE, RED, YELLOW, GREEN, INK = "#2864e6", "#dc2828", "#f5c81e", "#32a046", "#222222"

# Positions run from 0 to 100.
Y, X = np.mgrid[0:100 : SIDE * 1j, 0:100 : SIDE * 1j]
PEAKS = [(40, 26), (48, 22), (56, 25), (64, 29), (70, 35), (47, 31), (55, 33), (63, 38)]
TREES = [(60 + 4 * (k % 4) + 2 * (k // 4 % 2), 60 + 4.5 * (k // 4) + k % 2) for k in range(11)]
HOUSES = [(33, 66), (37.5, 67.5), (31, 70.5), (35.5, 72), (40, 71.5)]


def curve(*points):
    """A smooth line, made by cutting the corners of a polyline."""
    line = np.array(points, float)
    for _ in range(5):
        pairs = np.stack([0.75 * line[:-1] + 0.25 * line[1:], 0.25 * line[:-1] + 0.75 * line[1:]], 1)
        line = np.vstack([line[:1], pairs.reshape(-1, 2), line[-1:]])
    return line


def ring(x, y, radius, wobble=0.09):
    turn = np.linspace(0, 2 * np.pi, 200)
    reach = radius * (1 + wobble * (np.sin(3 * turn + x) + 0.5 * np.sin(7 * turn + y)))
    return np.c_[x + reach * np.cos(turn), y + reach * np.sin(turn)]


ISLAND = ring(50, 50, 40)
RIVER = curve((52, 39), (48, 50), (36, 46), (26, 54), (8, 50))
ROAD = curve((43, 67), (52, 62), (58, 50), (78, 48))


def hill(x, y, across, down):
    return np.exp(-(((X - x) / across) ** 2) - ((Y - y) / down) ** 2)


class Sheet:
    def __init__(self, ground):
        self.image = Image.new("RGB", (SIDE, SIDE), ground) if isinstance(ground, str) else ground
        self.pen = ImageDraw.Draw(self.image)

    @staticmethod
    def pixels(points):
        return [tuple(point) for point in np.array(points) * SIDE / 100]

    def line(self, points, colour, width=4):
        self.pen.line(self.pixels(points), colour, width, "curve")

    def area(self, points, colour):
        self.pen.polygon(self.pixels(points), colour)

    def figure(self, points, ink, fill):
        if fill:
            self.area(points, fill)
        self.line(points, ink, 3)

    def peaks(self, ink, fill=None):
        for x, y in PEAKS:
            self.figure([(x - 3.4, y + 5), (x, y), (x + 3.4, y + 5)], ink, fill)

    def trees_and_houses(self, ink, leaves=None, walls=None):
        for x, y in TREES:
            self.line([(x, y + 1.2), (x, y + 2.6)], ink, 3)
            self.figure(ring(x, y, 1.2), ink, leaves)
        house = np.array([(-1, -0.3), (-1, 1), (1, 1), (1, -0.3), (0, -1.4), (-1, -0.3)])
        for place in HOUSES:
            self.figure(1.2 * house + place, ink, walls)


def greys(heights):
    return Image.fromarray((255 * heights.clip(0, 1)).astype("uint8")).convert("RGB")


def painted():
    sheet = Sheet(greys(0.12 + 0.85 * hill(55, 22, 32, 13) + 0.4 * hill(75, 75, 16, 14)))
    sheet.area(ring(-22, 62, 42), BLUE)
    sheet.area(ring(66, 66, 9), GREEN)
    sheet.area(ring(38, 69, 4.5), YELLOW)
    sheet.line(RIVER, BLUE, 10)
    sheet.line(ROAD, RED, 8)
    return sheet.image


def pen():
    sheet, ink = Sheet("#ead7aa"), "#462d16"
    sheet.line(ISLAND, ink, 5)
    sheet.line(RIVER[RIVER[:, 0] > ISLAND[100, 0]], ink)
    for start in range(0, len(ROAD), 12):
        sheet.line(ROAD[start : start + 7], ink)
    along = np.linspace(0, 5, 30)
    for x, y in [(5, 8), (86, 9), (4, 88), (88, 92), (45, 4)]:
        sheet.line(np.c_[x + along, y + 0.45 * np.sin(3 * along)], ink, 3)
    sheet.peaks(ink)
    sheet.trees_and_houses(ink)
    return sheet.image


def natural():
    sheet = Sheet("#4aa3ea")
    sheet.area(ISLAND, "#ecdb85")
    sheet.area(ring(50, 50, 37.5), "#8fd862")
    sheet.line(RIVER, "#4aa3ea", 13)
    sheet.line(ROAD, RED, 9)
    sheet.peaks("#3c2314", "#82502d")
    sheet.trees_and_houses("#14501e", "#237d32", "#f5962d")
    return sheet.image


def notebook():
    sheet = Sheet("#f6f5f0")
    for y in range(4, 100, 4):
        sheet.line([(0, y), (100, y)], "#a5c3e6", 2)
    sheet.line(curve((52, 39), (48, 50), (36, 46), (26, 54), (0, 50)), BLUE, 8)
    sheet.area(ring(66, 70, 10), GREEN)
    sheet.area(ring(38, 69, 4.5), YELLOW)
    sheet.area(ring(22, 52, 5), BLUE)
    sheet.line(ROAD, RED, 7)
    sheet.line(curve((15, 25), (45, 15), (70, 22), (88, 38)), INK, 11)
    grain = 1 + 0.08 * np.sin(Y * 2.3 + np.sin(X / 9)) * np.sin(Y * 0.7)
    table = Image.fromarray((grain[..., None] * (112, 74, 40)).astype("uint8"))
    page = sheet.image.convert("RGBA").resize((780, 780), Image.LANCZOS).rotate(7, Image.BICUBIC, True)
    table.paste(page, (64, 64), page)
    return table


def heightmap():
    isles = hill(36, 38, 24, 18) + 0.7 * hill(72, 70, 13, 17) + 0.5 * hill(24, 80, 10, 8)
    return greys(1.1 * (isles * (1 + 0.2 * np.sin(X / 4) * np.sin(Y / 5 + X / 9)) - 0.14))


def tints():
    heights = X / 250 + 0.6 * hill(72, 30, 18, 26) + 0.35 * hill(55, 78, 22, 12) + 0.025 * np.sin(Y / 6)
    steps = ["#a5cde6", "#8cc382", "#c8de96", "#faeea0", "#f0b464", "#b47341"]
    colours = np.array([tuple(bytes.fromhex(step[1:])) for step in steps], "uint8")
    return Image.fromarray(colours[np.digitize(heights, [0.09, 0.2, 0.34, 0.5, 0.7])])


def main(names):
    for draw in (painted, pen, natural, notebook, heightmap, tints):
        name = draw.__name__
        if names and name not in names:
            continue
        with tempfile.TemporaryDirectory() as folder:
            sketch, out = Path(folder, name + ".png"), Path(folder, "map")
            draw().save(sketch)
            options = ["--size", str(CELLS), "--seed", str(SEED), "--out", out]
            subprocess.run([PROGRAM, "generate", sketch, *options], check=True)
            pair = Image.new("RGB", (2 * SHOWN + 4, SHOWN), "white")
            for left, picture in ((0, sketch), (SHOWN + 4, out / "preview.png")):
                pair.paste(Image.open(picture).resize((SHOWN, SHOWN), Image.LANCZOS), (left, 0))
            pair.save(DOCS / "images" / "sketching" / f"{name}.jpg", quality=82, optimize=True)


if __name__ == "__main__":
    main(sys.argv[1:])
