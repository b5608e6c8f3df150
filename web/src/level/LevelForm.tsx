import "./level.css";
import { useState } from "preact/hooks";
import { useAction } from "../api/hooks";
import { postForm } from "../api/requests";
import type { Finished } from "../api/types";
import { Field, onSubmit, Problem } from "../controls/forms";
import { go, pageOf } from "../shell/routing";
import { capitalised, extent } from "../shell/words";
import { type Box, fitted, GAME_CELL, zoomed } from "./box";

const CELLS = [1, 2, 3, 4, 5, 10, 15, 30, 60, 100, 250, 500];
const USUAL_SIDE = 1024;
const SIDES = ["column", "row", "width", "height"] as const;

/** The cells, in metres, that a level of this map may have. */
export const finerCells = (map: Finished) => CELLS.filter((cell) => cell < map.cell);

const usualCell = (map: Finished) => (map.cell > 2 ? 2 : 1);

/** The side, in this map's cells, of a level of the usual size. */
export const usualSide = (map: Finished, mostSide: number) =>
  Math.floor((Math.min(USUAL_SIDE, mostSide) * usualCell(map)) / map.cell);

interface Props {
  map: Finished;
  box: Box;
  mostSide: number;
  onBox: (box: Box) => void;
}

/** Orders a zoom into the box, and says beforehand how large that is. */
export function LevelForm({ map, box, mostSide, onBox }: Props) {
  const [cell, setCell] = useState(usualCell(map));
  const { busy, error, run } = useAction();
  const { width, height, problem } = zoomed(map, box, cell, mostSide);
  const order = async () => {
    const window = SIDES.map((side) => box[side]).join();
    go(pageOf(await postForm(`/api/maps/${map.id}/zoom`, { window, cell })));
  };
  return (
    <form class="level-form" aria-label="New level" onSubmit={onSubmit(() => run(order))}>
      <div class="numbers">
        {SIDES.map((side) => (
          <Field key={side} label={capitalised(side)}>
            <input
              type="number"
              value={box[side]}
              onChange={({ currentTarget: input }) => {
                const next = fitted(map, { ...box, [side]: Number(input.value) });
                input.value = String(next[side]);
                onBox(next);
              }}
            />
          </Field>
        ))}
        <Field label="Cell">
          <select value={cell} onChange={(event) => setCell(Number(event.currentTarget.value))}>
            {finerCells(map).map((metres) => (
              <option key={metres} value={metres}>
                {metres} m
              </option>
            ))}
          </select>
        </Field>
      </div>
      <div class="outcome" role="status">
        <p>
          <b>
            {width} × {height} cells
          </b>
          , {extent(width, height, cell)}
        </p>
        <p class={problem ? "note refused" : "note"}>
          {problem ??
            `Drag a box on the map, for up to ${mostSide} cells a side.` +
              (cell > GAME_CELL ? ` Trees need ${GAME_CELL} m or finer.` : "")}
        </p>
      </div>
      <button class="primary" disabled={busy || problem !== undefined}>
        Make level
      </button>
      <Problem text={error} />
    </form>
  );
}
