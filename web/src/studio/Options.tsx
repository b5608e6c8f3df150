import { Dices } from "lucide-preact";
import type { TargetedEvent } from "preact";
import type { Settings } from "../api/types";
import { Field, Segments } from "../controls/forms";
import { capitalised, extent } from "../shell/words";
import { aspectOf, stretched } from "../sketch/drawing";
import { commit, steps } from "../sketch/history";
import { cellsOf, choices, choose, randomSeed, sizeOf } from "./choices";
import { NamesOption } from "./NamesOption";
import { white } from "./Preview";

const SIZES = [256, 512, 1024, 2048, 4096];
const AMOUNTS = ["rivers", "roads", "towns"] as const;
const SHAPES = [
  [1, "Square"],
  [3 / 2, "Wide"],
  [2 / 3, "Tall"],
] as const;

const bound = (name: "name" | "size" | "seed" | "cell" | "relief") => ({
  value: choices.value[name],
  onInput: (event: TargetedEvent<HTMLInputElement | HTMLSelectElement>) =>
    choose({ [name]: event.currentTarget.value }),
});

/** The map's size, seed and name, and the rarer options folded away. */
export function Options({ settings }: { settings: Settings }) {
  const chosen = choices.value;
  const { now } = steps.value;
  const size = sizeOf(chosen, settings);
  const cell = Number(chosen.cell) || settings.defaults.cell;
  const sizes = new Set(SIZES.filter((side) => side <= settings.limits.mapSide).map(String));
  return (
    <>
      <div class="pair">
        <Field label="Size" hint={extent(...cellsOf(size, now), cell)}>
          <select {...bound("size")} value={size}>
            {[...sizes.add(size)].map((side) => (
              <option key={side} value={side}>
                {side} cells
              </option>
            ))}
          </select>
        </Field>
        <div class="with-button">
          <Field label="Seed">
            <input
              {...bound("seed")}
              inputMode="numeric"
              pattern="-?\d{1,15}"
              title="A whole number"
              required
            />
          </Field>
          <button
            type="button"
            class="icon"
            aria-label="Roll the dice"
            title="Another seed"
            onClick={() => choose({ seed: String(randomSeed()) })}
          >
            <Dices size={18} />
          </button>
        </div>
      </div>
      <div class="pair">
        <Field label="White" hint="metres above black">
          <input
            {...bound("relief")}
            inputMode="decimal"
            placeholder={white.value ? `${Math.round(white.value)}, the style's` : "The style's"}
          />
        </Field>
        <Field label="Ruggedness" hint={`${chosen.ruggedness}×`}>
          <input
            type="range"
            min={0.1}
            max={3}
            step={0.1}
            value={chosen.ruggedness}
            onInput={(event) => choose({ ruggedness: event.currentTarget.valueAsNumber })}
          />
        </Field>
      </div>
      <Field label="Name">
        <input {...bound("name")} maxLength={200} placeholder="Optional" />
      </Field>
      <NamesOption />
      <details>
        <summary>More options</summary>
        <div class="stack">
          <Segments<number>
            label="Shape"
            choices={SHAPES}
            value={aspectOf(now)}
            onChange={(aspect) => commit(stretched(now, aspect))}
          />
          {AMOUNTS.map((name) => (
            <label key={name} class="amount">
              {capitalised(name)}
              <input
                type="range"
                max={Math.max(3, chosen[name])}
                step={0.25}
                value={chosen[name]}
                onInput={(event) => choose({ [name]: event.currentTarget.valueAsNumber })}
              />
              <span aria-hidden="true">{chosen[name]}×</span>
            </label>
          ))}
          <Field label="Cell" hint="metres">
            <input
              {...bound("cell")}
              inputMode="decimal"
              placeholder={String(settings.defaults.cell)}
            />
          </Field>
        </div>
      </details>
    </>
  );
}
