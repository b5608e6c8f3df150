import { Euler, MathUtils, type Object3D, Ray, Vector3 } from "three";
import type { Solids } from "./Solids";

/** Metres. */
const EYE = 1.7;
const HIGHEST_STEP = 1;
const ARM = 0.5;

/** A surface is a wall if its normal points up by less than this. */
const WALL = 0.2;
const STEEPEST_LOOK = 1.4;

/** Someone on foot, who follows the ground and slides along walls. */
export class Walker {
  readonly feet = new Vector3();
  /** Radians, anticlockwise from north. */
  heading = 0;
  private pitch = 0;

  constructor(private readonly solids: Solids) {}

  place(x: number, z: number, heading: number) {
    this.feet.set(x, this.solids.bounds.max.y, z);
    this.settle();
    this.heading = heading;
    this.pitch = 0;
  }

  /** In radians. */
  turn(left: number, up: number) {
    this.heading += left;
    this.pitch = MathUtils.clamp(this.pitch + up, -STEEPEST_LOOK, STEEPEST_LOOK);
  }

  /** In metres. */
  walk(ahead: number, right: number) {
    const stride = new Vector3(right, 0, -ahead).applyEuler(new Euler(0, this.heading, 0));
    const steps = Math.ceil(stride.length() / ARM);
    for (let i = 0; i < steps; i++) this.step(stride.clone().divideScalar(steps));
  }

  carry(camera: Object3D) {
    camera.position.copy(this.feet).y += EYE;
    camera.quaternion.setFromEuler(new Euler(this.pitch, this.heading, 0, "YXZ"));
  }

  private step(way: Vector3) {
    const wall = this.wall(way);
    if (wall && this.wall(way.projectOnPlane(wall).setY(0))) return;
    this.feet.add(way);
    this.settle();
  }

  /** The normal of the wall that is in this way, if one is. */
  private wall(way: Vector3) {
    const chest = this.feet.clone().setY(this.feet.y + HIGHEST_STEP);
    const normal = this.solids.hit(
      new Ray(chest, way.clone().normalize()),
      way.length() + ARM,
    )?.normal;
    return normal && Math.abs(normal.y) < WALL ? normal : undefined;
  }

  /** Looks down from a step's height first, so as to pass under bridges and eaves. */
  private settle() {
    const { feet, solids } = this;
    const { min, max } = solids.bounds;
    feet.x = MathUtils.clamp(feet.x, min.x + EYE, max.x - EYE);
    feet.z = MathUtils.clamp(feet.z, min.z + EYE, max.z - EYE);
    feet.y =
      solids.floor(feet.x, feet.z, feet.y + HIGHEST_STEP) ?? solids.floor(feet.x, feet.z) ?? feet.y;
  }
}
