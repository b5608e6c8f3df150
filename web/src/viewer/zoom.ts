/** Metres. Each of MapLibre's zooms halves it. */
export const pixelAtZoom0 = (latitude: number) => 78_271.5 * Math.cos((latitude * Math.PI) / 180);

/** The zoom at which so many metres take so many pixels. */
export const zoomFor = (latitude: number, metres: number, pixels: number) =>
  Math.log2((pixels * pixelAtZoom0(latitude)) / metres);
