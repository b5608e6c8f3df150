import type { TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";

const AT_REST = { ahead: 0, right: 0 };

/** A thumb stick, for screens with no keys. */
export function Stick({ onPush }: { onPush: (push: typeof AT_REST) => void }) {
  const [{ ahead, right }, setPush] = useState(AT_REST);
  const change = (push: typeof AT_REST) => {
    setPush(push);
    onPush(push);
  };
  const follow = (event: TargetedPointerEvent<HTMLElement>) => {
    const pad = event.currentTarget;
    if (event.type === "pointerdown") pad.setPointerCapture(event.pointerId);
    if (!pad.hasPointerCapture(event.pointerId)) return;
    const { left, top, width } = pad.getBoundingClientRect();
    const x = (2 * (event.clientX - left)) / width - 1;
    const y = (2 * (event.clientY - top)) / width - 1;
    const beyond = Math.max(1, Math.hypot(x, y));
    change({ ahead: -y / beyond, right: x / beyond });
  };
  return (
    <div
      class="stick"
      title="Push to walk"
      onPointerDown={follow}
      onPointerMove={follow}
      onLostPointerCapture={() => change(AT_REST)}
    >
      <i style={{ translate: `${60 * right}% ${-60 * ahead}%` }} />
    </div>
  );
}
