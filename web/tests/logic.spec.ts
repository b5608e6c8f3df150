import { expect, test } from "@playwright/test";
import * as patches from "../src/editor/patch";
import { BRUSHES, type BrushName, type Ground, radiusOf, Stroke } from "../src/sketch/brushes";
import { blank, type Drawing, toHeight, toLevel } from "../src/sketch/drawing";
import { undoable } from "../src/sketch/steps";
import { MOST_ZOOM, moved, showing, under, WHOLE } from "../src/studio/camera";
import { type Actions, Gestures } from "../src/studio/gestures";

/** These need neither a browser nor a server. */

const SIDE = 64;

/** From west to east through the middle of a small drawing. */
function across(drawing: Drawing, brush: BrushName, ground?: Ground) {
  const stroke = new Stroke(drawing, BRUSHES[brush], 12, { x: 16, y: 32 }, ground);
  stroke.extend({ x: 48, y: 32 });
  return stroke.end();
}

const heightAt = ({ levels }: Drawing, x: number, y = 32) => toHeight(levels[y * SIDE + x] ?? 0);

function cliff() {
  const drawing = blank(1, SIDE);
  drawing.levels.forEach((_, i) => (drawing.levels[i] = toLevel(i % SIDE < 32 ? 0.2 : 0.8)));
  return drawing;
}

test("smoothing softens a cliff, and leaves bare paper bare", () => {
  const smoothed = across(cliff(), "smooth");

  expect(heightAt(smoothed, 32) - heightAt(smoothed, 31)).toBeLessThan(0.15);
  expect(heightAt(smoothed, 46) - heightAt(smoothed, 18)).toBeGreaterThan(0.5);
  expect(heightAt(smoothed, 32, 5)).toBeCloseTo(0.8);
  expect(across(blank(1, SIDE), "smooth").levels.some(Boolean)).toBe(false);
});

test("flattening takes the height where its stroke began", () => {
  expect(heightAt(across(cliff(), "flatten"), 44)).toBeCloseTo(0.2);
});

test("over a map, heights start from its ground, and only raising makes land of its sea", () => {
  const patch = blank(1, SIDE);
  const heights = { black: 0, relief: 100, width: 4, height: 1, metres: [120, 120, -9, -9] };
  const ground = patches.groundOf(heights, 200, patch);

  expect(patches.usualRelief(heights)).toBe(180);
  expect(heightAt(across(patch, "raise", ground), 16, 43)).toBeCloseTo(0.6);
  expect(heightAt(across(patch, "raise", ground), 46)).toBeGreaterThan(0.1);
  expect(heightAt(across(patch, "flatten", ground), 34)).toBeCloseTo(0.6);
  expect(across(patch, "lower", ground).levels[32 * SIDE + 46]).toBe(0);
});

test("zooming in makes brushes finer, but never water as thin as a river", () => {
  const drawing = blank(1, 1000);

  expect(radiusOf(BRUSHES.raise, 24, drawing, 8)).toBe(15);
  expect(radiusOf(BRUSHES.water, 14, drawing, 8)).toBe(22.5);
});

test("a patch holds strokes of one purpose until it is empty again", () => {
  const empty = blank(1, SIDE);
  const marked = patches.afterStroke(empty, across(empty, "again"), "again");
  const erased = patches.afterStroke(marked, across(marked, "eraser"), "eraser");

  expect((["again", "eraser", "raise"] as const).map((it) => patches.canUse(marked, it))).toEqual([
    true,
    true,
    false,
  ]);
  expect(patches.canUse(erased, "raise")).toBe(true);
});

test("variants are shown in a window that holds the marks and stays on the map", () => {
  const marked = across(blank(1, SIDE), "again");

  expect(patches.surroundings(marked, { width: 640, height: 640 })).toEqual({
    left: 16,
    top: 21,
    width: 598,
    height: 598,
  });
  expect(patches.surroundings(marked, marked)).toEqual({ left: 0, top: 0, width: 64, height: 64 });
});

test("a large drawing has fewer steps to undo", () => {
  const stepsOf = (drawing: Drawing) => {
    const { steps, commit } = undoable(drawing);
    for (let i = 0; i < 50; i++) commit(drawing);
    return steps.value.past.length;
  };

  expect(stepsOf(blank())).toBe(40);
  expect(stepsOf(patches.emptyPatch({ width: 4096, height: 4096 }))).toBe(15);
});

test("the camera zooms about a place, and never leaves the sheet", () => {
  const place = { x: 0.25, y: 0.75 };
  const near = moved(WHOLE, 4, place);

  expect(under(near, place)).toEqual(place);
  expect(moved(near, 1, place, { x: 9, y: -9 })).toEqual({ zoom: 4, left: 0, top: 0.75 });
  expect(showing(near, { x: 1, y: 0.6 })).toEqual({ ...near, left: 0.75 });
  expect(moved(near, 0.01, place)).toEqual(WHOLE);
  expect(moved(near, 100).zoom).toBe(MOST_ZOOM);
});

test.describe("a second finger", () => {
  /** What follows when it comes after the first has moved this far. */
  function callsAfter(travel: number, finger = true) {
    const calls: string[] = [];
    const actions: Actions = {
      begin: () => calls.push("begin"),
      move: () => calls.push("move"),
      end: () => calls.push("end"),
      drop: () => calls.push("drop"),
      look: (factor) => calls.push(`zoom ${factor}`),
    };
    const gestures = new Gestures();
    gestures.down(1, { x: 0.25 - travel, y: 0 }, { finger }, actions);
    gestures.move(1, { x: 0.25, y: 0 }, {}, actions);
    gestures.down(2, { x: 0.5, y: 0 }, { finger: true }, actions);
    gestures.move(2, { x: 0.75, y: 0 }, {}, actions);
    gestures.up(2, actions);
    gestures.move(1, { x: 0, y: 0 }, {}, actions);
    gestures.up(1, actions);
    return calls.join(", ");
  }

  test("makes a pinch of a stroke that has just begun", () => {
    expect(callsAfter(0.02)).toBe("begin, move, drop, zoom 2, zoom 1");
  });

  test("does not disturb a long stroke or a pen", () => {
    expect(callsAfter(0.2)).toBe("begin, move, move, end");
    expect(callsAfter(0.02, false)).toBe("begin, move, move, end");
  });
});
