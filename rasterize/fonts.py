#!/usr/bin/env python3
"""Makes the fonts in this module's resources from those of two Debian packages.

    apt-get install fonts-open-sans fonts-vollkorn python3-fonttools
    /usr/bin/python3 rasterize/fonts.py /usr/share/fonts/truetype

Each keeps Latin, Greek and Cyrillic, and loses its hinting and OpenType features. Its kerning
moves to a `kern` table, the only kind that FontBox reads.
"""
import sys
from pathlib import Path

from fontTools import subset
from fontTools.ttLib import TTFont, newTable
from fontTools.ttLib.tables._k_e_r_n import KernTable_format_0

FONTS = [
    "open-sans/OpenSans-Regular.ttf",
    "open-sans/OpenSans-Semibold.ttf",
    "open-sans/OpenSans-Italic.ttf",
    "vollkorn/Vollkorn-SemiBold.ttf",
    "vollkorn/Vollkorn-MediumItalic.ttf",
]
KEPT = "20-7e,a0-24f,259,2b9-2bc,370-3ff,400-52f,1e00-1eff,2010-2026,20ac,2116,2122,2212"
KERNED = "20-7e,c0-ff,391-3ce,410-44f"
MOST_PAIRS = 4000
OUT = Path(__file__).parent / "src/main/resources/org/mapremix/rasterize/drawing"


def pair_tables(font):
    gpos = font["GPOS"].table
    features = [f.Feature for f in gpos.FeatureList.FeatureRecord if f.FeatureTag == "kern"]
    for index in sorted({i for feature in features for i in feature.LookupListIndex}):
        for table in gpos.LookupList.Lookup[index].SubTable:
            table = getattr(table, "ExtSubTable", table)
            if table.LookupType == 2:
                yield table


def kerning(font, glyphs):
    if "kern" in font:
        return {p: v for t in font["kern"].kernTables for p, v in t.kernTable.items()}
    pairs = {}
    for table in pair_tables(font):
        for i, left in enumerate(table.Coverage.glyphs):
            if table.Format == 1:
                values = {r.SecondGlyph: r.Value1 for r in table.PairSet[i].PairValueRecord}
            else:
                row = table.Class1Record[table.ClassDef1.classDefs.get(left, 0)].Class2Record
                values = {g: row[table.ClassDef2.classDefs.get(g, 0)].Value1 for g in glyphs}
            for right, value in values.items():
                pairs.setdefault((left, right), getattr(value, "XAdvance", 0))
    return pairs


for name in FONTS:
    font = TTFont(Path(sys.argv[1]) / name, recalcTimestamp=False)
    cmap = font.getBestCmap()
    glyphs = {cmap[code] for code in subset.parse_unicodes(KERNED) if code in cmap}
    pairs = [(p, v) for p, v in kerning(font, glyphs).items() if v and set(p) <= glyphs]
    options = subset.Options(hinting=False, notdef_outline=True, name_IDs=["*"])
    options.drop_tables += ["GSUB", "GPOS", "GDEF", "kern", "FFTM"]
    subsetter = subset.Subsetter(options)
    subsetter.populate(unicodes=subset.parse_unicodes(KEPT))
    subsetter.subset(font)
    table = KernTable_format_0()
    table.coverage = 1
    table.kernTable = dict(sorted(pairs, key=lambda pair: (-abs(pair[1]), pair))[:MOST_PAIRS])
    font["kern"] = newTable("kern")
    font["kern"].version = 0
    font["kern"].kernTables = [table]
    font.save(OUT / Path(name).name)
