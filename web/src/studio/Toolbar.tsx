import { Download, Redo2, Undo2 } from "lucide-preact";
import { useEffect } from "preact/hooks";
import { saveAs } from "../controls/saveAs";
import { BRUSHES } from "../sketch/brushes";
import { isEmpty } from "../sketch/drawing";
import { toUpload } from "../sketch/encoding";
import { redo, steps, undo } from "../sketch/history";
import { brushSize, hand, pickBrush, resizeBrush, TOOLS } from "./tools";

const GROWTH = 1.2;

function shortcut(event: KeyboardEvent) {
  const typing = "input:not([type=radio], [type=range]), select, dialog";
  if (event.altKey || (event.target instanceof Element && event.target.closest(typing))) return;
  const key = event.key.toLowerCase();
  const tool = TOOLS[Number(key) - 1];
  if (event.ctrlKey || event.metaKey) {
    if (key !== "z" && key !== "y") return;
    event.preventDefault();
    (key === "y" || event.shiftKey ? redo : undo)();
  } else if (tool) {
    pickBrush(tool.name);
  } else if (key === "[" || key === "]") {
    resizeBrush(brushSize() * (key === "]" ? GROWTH : 1 / GROWTH));
  }
}

export function Brushes() {
  useEffect(() => {
    addEventListener("keydown", shortcut);
    return () => removeEventListener("keydown", shortcut);
  }, []);
  return (
    <div class="brushes" role="radiogroup" aria-label="Brush">
      {TOOLS.map(({ name, label, Icon }, index) => (
        <label key={name} data-brush={name} title={`${label} (${index + 1})`}>
          <input
            class="covering"
            type="radio"
            name="brush"
            checked={hand.value.brush === name}
            onChange={() => pickBrush(name)}
          />
          <i>
            <Icon size={19} />
          </i>
          {label}
        </label>
      ))}
    </div>
  );
}

export function Toolbar() {
  const { past, now, future } = steps.value;
  const tool = TOOLS.find(({ name }) => name === hand.value.brush) ?? TOOLS[0];
  const [least, , most] = BRUSHES[tool.name].sizes;
  const save = async () => {
    const { sketch } = await toUpload(now);
    saveAs(sketch, sketch.name);
  };
  return (
    <div class="toolbar">
      <label class="row">
        Brush size
        <input
          type="range"
          min={least}
          max={most}
          step="any"
          value={brushSize()}
          onInput={(event) => resizeBrush(event.currentTarget.valueAsNumber)}
        />
      </label>
      <p class="note">{tool.hint}</p>
      <button
        class="icon"
        aria-label="Undo"
        title="Undo (Ctrl+Z)"
        disabled={!past[0]}
        onClick={undo}
      >
        <Undo2 size={18} />
      </button>
      <button
        class="icon"
        aria-label="Redo"
        title="Redo (Ctrl+Y)"
        disabled={!future[0]}
        onClick={redo}
      >
        <Redo2 size={18} />
      </button>
      <button
        class="icon"
        aria-label="Save the sketch"
        title="Save the sketch"
        disabled={isEmpty(now)}
        onClick={() => void save()}
      >
        <Download size={18} />
      </button>
    </div>
  );
}
