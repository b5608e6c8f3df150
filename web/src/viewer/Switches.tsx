import { Box as Cube, Ruler, Scan } from "lucide-preact";
import type { Finished } from "../api/types";
import { Segments } from "../controls/forms";
import { finerCells } from "../level/LevelForm";
import { capitalised } from "../shell/words";
import { LAYERS, type Look, VIEWS } from "./look";

const STANCES = [
  [false, "From the air"],
  [true, "On the ground"],
] as const;
const SKETCH_OPACITY = 0.6;

/** What a press on the map does, if not to pick a name. */
export type Task = "measure" | "level";

interface Props {
  map: Finished;
  look: Look;
  /** Whether the map has names. */
  named: boolean;
  task?: Task;
  /** Set while a level is shown in 3D. */
  stance?: { value: boolean; onChange: (walking: boolean) => void };
  onChange: (changes: Partial<Look>) => void;
  onTask: (task?: Task) => void;
}

function Chips({ map, look, named, onChange }: Props) {
  return (
    <div class="chips" role="group" aria-label="Layers">
      {LAYERS.filter((layer) => named || layer !== "names").map((layer) => (
        <label key={layer}>
          <input
            type="checkbox"
            checked={look[layer]}
            onChange={() => onChange({ [layer]: !look[layer] })}
          />
          {capitalised(layer)}
        </label>
      ))}
      {map.sketch && (
        <label>
          <input
            type="checkbox"
            checked={look.sketch > 0}
            onChange={() => onChange({ sketch: look.sketch > 0 ? 0 : SKETCH_OPACITY })}
          />
          Sketch
        </label>
      )}
      {look.sketch > 0 && (
        <input
          type="range"
          aria-label="Opacity of the overlay"
          min={0.1}
          max={1}
          step={0.05}
          value={look.sketch}
          onInput={(event) => onChange({ sketch: event.currentTarget.valueAsNumber })}
        />
      )}
    </div>
  );
}

/** The bar above the map. */
export function Switches(props: Props) {
  const { map, look, task, stance, onChange, onTask } = props;
  const views = VIEWS.filter((view) => view !== "texture" || map.tiles.texture).map(
    (view) => [view, capitalised(view)] as const,
  );
  const toggle = (own: Task) => ({
    "aria-pressed": task === own,
    onClick: () => onTask(task === own ? undefined : own),
  });
  return (
    <div class="switches">
      <div class="row">
        {stance ? (
          <Segments key="stance" label="Seen" choices={STANCES} {...stance} />
        ) : (
          <Segments
            label="View"
            choices={views}
            value={look.view}
            onChange={(view) => onChange({ view })}
          />
        )}
        <button aria-pressed={look.raised} onClick={() => onChange({ raised: !look.raised })}>
          <Cube size={16} /> 3D
        </button>
      </div>
      {!stance && <Chips {...props} />}
      {!stance && (
        <div class="row tasks">
          <button {...toggle("measure")}>
            <Ruler size={16} /> Measure
          </button>
          {finerCells(map).length > 0 && (
            <button {...toggle("level")}>
              <Scan size={16} /> Make a level here
            </button>
          )}
        </div>
      )}
    </div>
  );
}
