const FEWEST_TRIANGLES = 30_000;

/** So many frames in a row that each take over so many seconds lower the quality. */
const SLOW_FRAMES = 5;
const SLOW = 1 / 20;

/** How much a device is given to draw. It starts from a guess, and falls while frames are slow. */
export class Quality {
  /** For the models of trees. */
  triangles: number;
  pixelRatio: number;
  readonly shadowPixels: number;
  private slowFrames = 0;

  constructor(device: "desktop" | "phone" | "software", screenRatio: number) {
    this.triangles = { desktop: 1_000_000, phone: 250_000, software: 100_000 }[device];
    this.pixelRatio = Math.min(device === "software" ? 1 : 2, screenRatio);
    this.shadowPixels = device === "desktop" ? 2048 : 1024;
  }

  /** Hears how long a frame took, and says whether the pixel ratio has changed. */
  lowersAfter(seconds: number) {
    this.slowFrames = seconds > SLOW ? this.slowFrames + 1 : 0;
    if (this.slowFrames < SLOW_FRAMES) return false;
    this.slowFrames = 0;
    this.triangles = Math.max(FEWEST_TRIANGLES, this.triangles / 2);
    if (this.pixelRatio <= 1) return false;
    this.pixelRatio = Math.max(1, this.pixelRatio - 0.5);
    return true;
  }
}
