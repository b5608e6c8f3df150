import type { Signal } from "@preact/signals";
import { Hand, type LucideIcon, Maximize, Redo2, Undo2, ZoomIn, ZoomOut } from "lucide-preact";
import type { ComponentChildren } from "preact";
import { useEffect, useLayoutEffect } from "preact/hooks";
import { BRUSHES, type BrushName } from "../sketch/brushes";
import type { Undoable } from "../sketch/steps";
import { type Camera, MOST_ZOOM, moved, WHOLE } from "./camera";
import { brushSize, hand, panning, pickBrush, resizeBrush, type Tool } from "./tools";

const GROWTH = 1.2;
const ZOOM_STEP = 1.5;

/** Hears keys, in lower case, unless they are typed into a field or a dialog. */
function useKeys(onKey: (key: string, event: KeyboardEvent) => void) {
  useLayoutEffect(() => {
    const listener = (event: KeyboardEvent) => {
      const typing =
        "input:not([type=radio], [type=range], [type=checkbox]), select, textarea, dialog";
      if (event.altKey || (event.target instanceof Element && event.target.closest(typing))) return;
      onKey(event.key.toLowerCase(), event);
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  });
}

interface BrushesProps {
  tools: readonly Tool[];
  usable?: (name: BrushName) => boolean;
}

export function Brushes({ tools, usable = () => true }: BrushesProps) {
  const offered = tools.filter(({ name }) => usable(name));
  const { brush } = hand.value;
  useLayoutEffect(() => {
    if (offered[0] && !offered.some(({ name }) => name === brush)) pickBrush(offered[0].name);
  });
  useKeys((key, { ctrlKey, metaKey }) => {
    const tool = offered.find((each) => each.key === key);
    if (tool && !ctrlKey && !metaKey) pickBrush(tool.name);
  });
  return (
    <div class="brushes" role="radiogroup" aria-label="Brush">
      {tools.map(({ name, label, Icon, key }) => (
        <label key={name} data-brush={name} title={`${label} (${key.toUpperCase()})`}>
          <input
            class="covering"
            type="radio"
            name="brush"
            checked={brush === name}
            disabled={!usable(name)}
            onClick={() => pickBrush(name)}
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

interface ToolButtonProps {
  label: string;
  keys?: string;
  Icon: LucideIcon;
  disabled?: boolean;
  pressed?: boolean;
  onClick: () => void;
}

export const ToolButton = ({ label, keys, Icon, disabled, pressed, onClick }: ToolButtonProps) => (
  <button
    class="icon"
    aria-label={label}
    aria-pressed={pressed}
    title={keys ? `${label} (${keys})` : label}
    disabled={disabled}
    onClick={onClick}
  >
    <Icon size={18} />
  </button>
);

interface ToolbarProps {
  tools: readonly Tool[];
  history: Pick<Undoable, "undo" | "redo"> & {
    steps: { value: { past: unknown[]; future: unknown[] } };
  };
  camera: Signal<Camera>;
  /** Whether undo and redo must wait. */
  locked?: boolean;
  children?: ComponentChildren;
}

export function Toolbar({ tools, history, camera, locked = false, children }: ToolbarProps) {
  const { past, future } = history.steps.value;
  const { brush } = hand.value;
  const [least, , most] = BRUSHES[brush].sizes;
  const whole = camera.value.zoom === 1;
  const zoomIn = () => (camera.value = moved(camera.value, ZOOM_STEP));
  const zoomOut = () => (camera.value = moved(camera.value, 1 / ZOOM_STEP));
  const showAll = () => (camera.value = WHOLE);
  const plainKeys: Record<string, (() => unknown) | undefined> = {
    "[": () => resizeBrush(brushSize() / GROWTH),
    "]": () => resizeBrush(brushSize() * GROWTH),
    "+": zoomIn,
    "=": zoomIn,
    "-": zoomOut,
    f: showAll,
  };
  useKeys((key, event) => {
    if (!event.ctrlKey && !event.metaKey) {
      plainKeys[key]?.();
    } else if ((key === "z" || key === "y") && !locked) {
      event.preventDefault();
      (key === "y" || event.shiftKey ? history.redo : history.undo)();
    }
  });
  useEffect(() => {
    if (whole) panning.value = false;
  }, [whole]);
  return (
    <div class="toolbar">
      <label class="row">
        Size
        <input
          aria-label="Brush size"
          type="range"
          min={least}
          max={most}
          step="any"
          value={brushSize()}
          onInput={(event) => resizeBrush(event.currentTarget.valueAsNumber)}
        />
      </label>
      <p class="note">{tools.find(({ name }) => name === brush)?.hint}</p>
      <div role="group" aria-label="View">
        {!whole && (
          <>
            <ToolButton label="Show all" keys="F" Icon={Maximize} onClick={showAll} />
            <ToolButton
              label="Move the view"
              keys="or drag with Shift"
              Icon={Hand}
              pressed={panning.value}
              onClick={() => (panning.value = !panning.value)}
            />
          </>
        )}
        <ToolButton label="Zoom out" keys="−" Icon={ZoomOut} disabled={whole} onClick={zoomOut} />
        <ToolButton
          label="Zoom in"
          keys="+"
          Icon={ZoomIn}
          disabled={camera.value.zoom === MOST_ZOOM}
          onClick={zoomIn}
        />
      </div>
      <ToolButton
        label="Undo"
        keys="Ctrl+Z"
        Icon={Undo2}
        disabled={locked || !past[0]}
        onClick={history.undo}
      />
      <ToolButton
        label="Redo"
        keys="Ctrl+Y"
        Icon={Redo2}
        disabled={locked || !future[0]}
        onClick={history.redo}
      />
      {children}
    </div>
  );
}
