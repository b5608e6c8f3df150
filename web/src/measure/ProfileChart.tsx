import type { TargetedPointerEvent } from "preact";
import { useState } from "preact/hooks";
import type { LonLat } from "../api/types";
import { distance, metres } from "../shell/words";

/** The ground at equal steps along a line of `length` metres. */
export interface Profile {
  length: number;
  places: LonLat[];
  heights: number[];
}

/** Metres from the chart's foot to its top at least, so that flat land looks flat. */
const LEAST_SPAN = 10;

export function ProfileChart(props: { profile: Profile; onPoint: (place?: LonLat) => void }) {
  const { length, places, heights } = props.profile;
  const [pointed, setPointed] = useState<number>();
  const last = heights.length - 1;
  const [low, high] = [Math.min(...heights), Math.max(...heights)];
  const top = Math.max(high, low + LEAST_SPAN);
  const depth = (height: number) => (top - height) / (top - low);
  const ground = heights.map((height, i) => `${i / last},${depth(height)}`).join(" ");
  const point = (share?: number) => {
    setPointed(share);
    props.onPoint(share === undefined ? undefined : places[Math.round(share * last)]);
  };
  const follow = ({ clientX, currentTarget }: TargetedPointerEvent<SVGSVGElement>) => {
    const { left, width } = currentTarget.getBoundingClientRect();
    point(Math.max(0, Math.min(1, (clientX - left) / width)));
  };
  return (
    <div class="profile">
      <p class="heights">
        <span>{metres(top)}</span>
        <span>{metres(low)}</span>
      </p>
      <svg
        role="img"
        aria-label={`Height profile, from ${metres(low)} to ${metres(high)}`}
        viewBox="0 0 1 1"
        preserveAspectRatio="none"
        onPointerDown={follow}
        onPointerMove={follow}
        onPointerLeave={() => point(undefined)}
      >
        <polygon points={`0,1 ${ground} 1,1`} />
        {low < 0 && high > 0 && <path class="sea-level" d={`M0 ${depth(0)}H1`} />}
        <polyline points={ground} />
        {pointed !== undefined && <path d={`M${pointed} 0V1`} />}
      </svg>
      <p class="lengths">
        <span>0</span>
        {pointed !== undefined && (
          <b>
            {metres(heights[Math.round(pointed * last)] ?? 0)} at {distance(pointed * length)}
          </b>
        )}
        <span>{distance(length)}</span>
      </p>
    </div>
  );
}
