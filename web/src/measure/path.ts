import type { Spot } from "../level/box";

/** A path is a list of spots, joined by straight legs. Its lengths are in cells. */

const legsOf = (path: Spot[]) =>
  path.slice(1).map((to, i) => {
    const from = path[i] ?? to;
    return { from, to, length: Math.hypot(to[0] - from[0], to[1] - from[1]) };
  });

export const lengthOf = (path: Spot[]) => legsOf(path).reduce((sum, leg) => sum + leg.length, 0);

/** The ends of `count` equal steps along a path, after its start. */
export function stepsAlong(path: Spot[], count: number): Spot[] {
  const step = lengthOf(path) / count;
  const spots = path.slice(0, 1);
  let passed = 0;
  for (const { from, to, length } of legsOf(path)) {
    while (spots.length < count && spots.length * step < passed + length) {
      const share = (spots.length * step - passed) / length;
      spots.push([from[0] + share * (to[0] - from[0]), from[1] + share * (to[1] - from[1])]);
    }
    passed += length;
  }
  return [...spots, ...path.slice(-1)];
}

/** All the rises and all the falls between neighbouring heights. */
export function climbs(heights: number[]) {
  const changes = heights.map((height, i) => height - (heights[i - 1] ?? height));
  const sum = (sign: number) => changes.reduce((all, each) => all + Math.max(0, sign * each), 0);
  return { up: sum(1), down: sum(-1) };
}
