import type { ComponentChildren } from "preact";

const RINGS = [1, 0.78, 0.57, 0.37, 0.19];
const CONTOUR = "M-70 8C-74-18-46-24-30-36S14-52 40-38 76-8 66 14 30 30 10 42-64 42-70 8Z";

/** Stands where there is nothing to show, and says what to do about it. */
export function Blank(props: { title: string; text: string; children?: ComponentChildren }) {
  return (
    <div class="blank">
      <svg viewBox="-80 -54 160 108" width={160} height={108} aria-hidden="true">
        {RINGS.map((scale) => (
          <path
            key={scale}
            d={CONTOUR}
            transform={`translate(${14 - 14 * scale} ${8 * scale - 8}) scale(${scale})`}
          />
        ))}
      </svg>
      <h2>{props.title}</h2>
      <p class="quiet">{props.text}</p>
      <div class="row">{props.children}</div>
    </div>
  );
}
