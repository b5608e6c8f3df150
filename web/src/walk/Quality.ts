const FEWEST_TRIANGLES = 30_000;

/** So many frames in a row that each take over so many seconds lower the quality. */
const SLOW_FRAMES = 4;
const SLOW = 1 / 20;

/** Browsers draw without a graphics card where they must, and only the renderer's name tells. */
function drawsInSoftware() {
  const probe = document.createElement("canvas").getContext("webgl2");
  const names = probe?.getExtension("WEBGL_debug_renderer_info");
  const name = names ? String(probe?.getParameter(names.UNMASKED_RENDERER_WEBGL)) : "";
  probe?.getExtension("WEBGL_lose_context")?.loseContext();
  return /swiftshader|llvmpipe|software|basic render/i.test(name);
}

/** How much this device is given to draw. It starts from a guess, and falls while frames are slow. */
export class Quality {
  /** For the models of trees. */
  triangles = 1_000_000;
  pixelRatio = Math.min(2, devicePixelRatio);
  readonly shadowPixels: number = 2048;
  readonly antialias: boolean = true;
  private slowFrames = 0;

  constructor() {
    if (drawsInSoftware()) {
      this.triangles = FEWEST_TRIANGLES;
      this.pixelRatio = Math.min(1, devicePixelRatio);
      this.shadowPixels = 1024;
      this.antialias = false;
    } else if (matchMedia("(pointer: coarse)").matches) {
      this.triangles /= 4;
      this.shadowPixels = 1024;
    }
  }

  /** Hears how long a frame took, and says whether the pixel ratio has changed. */
  lowersAfter(seconds: number) {
    this.slowFrames = seconds > SLOW ? this.slowFrames + 1 : 0;
    if (this.slowFrames < SLOW_FRAMES) return false;
    this.slowFrames = 0;
    const share = Math.min(0.5, SLOW / seconds);
    this.triangles = Math.max(FEWEST_TRIANGLES, share * this.triangles);
    if (this.pixelRatio <= 1) return false;
    this.pixelRatio = Math.max(1, this.pixelRatio - 0.5);
    return true;
  }
}
