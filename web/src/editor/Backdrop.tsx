import type { Signal } from "@preact/signals";
import { useEffect, useState } from "preact/hooks";
import type { Finished } from "../api/types";
import type { Camera } from "../studio/camera";
import type { Window } from "./patch";

const SETTLING_MILLISECONDS = 200;

/** The address of a picture of some of a map's cells. */
export const pictureUrl = (url: string, { left, top, width, height }: Window, pixels: number) =>
  `${url}/picture?left=${left}&top=${top}&width=${width}&height=${height}&pixels=${pixels}`;

/** In steps, so that the browser can use a picture again. */
const screenPixels = () =>
  Math.min(2048, 256 * Math.ceil((devicePixelRatio * Math.min(innerWidth, innerHeight)) / 256));

function seenBy({ zoom, left, top }: Camera, { width, height }: Finished): Window {
  const [column, row] = [Math.floor(left * width), Math.floor(top * height)];
  return {
    left: column,
    top: row,
    width: Math.min(width, Math.ceil((left + 1 / zoom) * width)) - column,
    height: Math.min(height, Math.ceil((top + 1 / zoom) * height)) - row,
  };
}

interface Props {
  map: Finished;
  camera: Signal<Camera>;
  onError: () => void;
}

/** The map under the strokes: all of it, and over that a sharper picture of what is in view. */
export function Backdrop({ map, camera, onError }: Props) {
  const [near, setNear] = useState<Window & { src: string }>();
  const [pixels] = useState(screenPixels);
  const seen = camera.value.zoom > 1 ? seenBy(camera.value, map) : undefined;
  const wanted = seen && pictureUrl(map.url, seen, pixels);
  useEffect(() => {
    if (!seen || !wanted) return;
    const image = new Image();
    image.onload = () => setNear({ ...seen, src: wanted });
    const timer = setTimeout(() => (image.src = wanted), SETTLING_MILLISECONDS);
    return () => {
      clearTimeout(timer);
      image.onload = null;
    };
  }, [wanted]);
  return (
    <>
      <img
        src={pictureUrl(map.url, { left: 0, top: 0, width: map.width, height: map.height }, pixels)}
        alt={`The map ${map.name}`}
        onError={onError}
      />
      {seen && near && (
        <img
          src={near.src}
          alt=""
          style={{
            left: `${(100 * near.left) / map.width}%`,
            top: `${(100 * near.top) / map.height}%`,
            width: `${(100 * near.width) / map.width}%`,
            height: `${(100 * near.height) / map.height}%`,
          }}
        />
      )}
    </>
  );
}
