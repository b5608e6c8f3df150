import type { Signal } from "@preact/signals";
import { useJson } from "../api/hooks";
import type { Page, Style } from "../api/types";
import { Field, Problem } from "../controls/forms";
import { hand } from "../studio/tools";
import type { Wishes } from "./orders";
import { MOST_RELIEF, type Patch } from "./patch";

export const EXTENSIONS = [32, 64, 128, 256, 512, 1024];

const RUGGEDNESS = [0.3, 0.5, 0.7, 1, 1.5, 2, 3];

interface Props {
  wishes: Signal<Wishes>;
  patch: Patch;
  /** Metres from black to white, unless the user says otherwise. */
  relief?: number;
  extension: number;
  onExtension: (cells: number) => void;
}

/** What the new land is made with. */
export function EditOptions({ wishes, patch, relief, extension, onExtension }: Props) {
  const styles = useJson<Page<Style>>("/api/styles");
  const chosen = wishes.value;
  const wish = (changes: Wishes) => (wishes.value = { ...chosen, ...changes });
  return (
    <>
      <Problem text={styles.error} />
      <div class="pair">
        <Field label="Style">
          <select
            value={chosen.style ?? ""}
            onInput={(event) => wish({ style: event.currentTarget.value || undefined })}
          >
            <option value="">As the map</option>
            {styles.value?.items.map(({ name }) => (
              <option key={name} value={name}>
                {name}
              </option>
            ))}
          </select>
        </Field>
        <Field label="Ruggedness">
          <select
            value={chosen.ruggedness ?? ""}
            disabled={patch.purpose === "smooth" || patch.purpose === "flatten"}
            onInput={(event) =>
              wish({ ruggedness: Number(event.currentTarget.value) || undefined })
            }
          >
            <option value="">As the map</option>
            {RUGGEDNESS.map((factor) => (
              <option key={factor} value={factor}>
                {factor}×
              </option>
            ))}
          </select>
        </Field>
        <Field label="White" hint="metres above black">
          <input
            type="number"
            min={1}
            max={MOST_RELIEF}
            step="any"
            defaultValue={chosen.relief}
            placeholder={relief?.toFixed(0)}
            title="The most that Raise can reach. Set it before you paint."
            disabled={patch.purpose !== undefined}
            onInput={({ currentTarget: input }) =>
              wish({ relief: (input.validity.valid && input.valueAsNumber) || undefined })
            }
          />
        </Field>
        <Field label="Arrows add">
          <select
            value={extension}
            onInput={(event) => onExtension(Number(event.currentTarget.value))}
          >
            {EXTENSIONS.map((cells) => (
              <option key={cells} value={cells}>
                {cells} cells
              </option>
            ))}
          </select>
        </Field>
      </div>
      {(patch.purpose ?? hand.value.brush) === "again" && (
        <label class="row">
          <input
            type="checkbox"
            checked={chosen.keepGround}
            onChange={(event) => wish({ keepGround: event.currentTarget.checked })}
          />
          Keep the heights and the water
        </label>
      )}
    </>
  );
}
