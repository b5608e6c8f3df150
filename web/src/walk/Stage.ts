import {
  Fog,
  HemisphereLight,
  InstancedMesh,
  Mesh,
  type Object3D,
  PerspectiveCamera,
  Ray,
  Raycaster,
  Scene,
  Vector2,
  Vector3,
  WebGLRenderer,
} from "three";
import { MapControls } from "three/addons/controls/MapControls.js";
import { SunLight } from "three/addons/lights/SunLight.js";
import { Forest } from "./Forest";
import { dress, SKY, skyDome } from "./materials";
import type { Quality } from "./Quality";
import { Solids } from "./Solids";
import { Steering } from "./Steering";
import { startNear, type Street } from "./streets";
import { Walker } from "./Walker";

/** Metres. */
const LOWEST_FLIGHT = 5;
const LEAST_SHADOWS = 250;

/** A frame that takes longer moves the walker no further than one of this many seconds. */
const LONGEST_FRAME = 0.25;

/** A level in 3D, seen from the air or on foot. It draws only when something has changed. */
export class Stage {
  private readonly scene = new Scene();
  private readonly camera = new PerspectiveCamera();
  private readonly sun = new SunLight(0xfff3df, 3.5);
  private readonly fog = new Fog(SKY.horizon);
  private readonly sky = skyDome();
  private readonly solids: Solids;
  private readonly forest: Forest;
  private readonly flight: MapControls;
  private readonly walker: Walker;
  private readonly sizes = new ResizeObserver(() => this.resize());
  private readonly span: number;
  private walk?: { steering: Steering; ending: AbortController };
  private frame?: number;
  private changed = false;

  constructor(
    private readonly renderer: WebGLRenderer,
    private readonly quality: Quality,
    model: Object3D,
    private readonly streets: Street[],
    private readonly onFrame: (eye: Vector3) => void,
  ) {
    const [meshes, trees]: [Mesh[], InstancedMesh[]] = [[], []];
    model.updateMatrixWorld();
    model.traverse((part) => {
      if (part instanceof InstancedMesh) trees.push(part as InstancedMesh);
      else if (part instanceof Mesh) meshes.push(part as Mesh);
    });
    [...meshes, ...trees].forEach(dress);
    trees.forEach((mesh) => mesh.removeFromParent());
    this.solids = new Solids(meshes);
    this.walker = new Walker(this.solids);
    this.forest = new Forest(trees, quality.triangles);
    this.span = this.solids.bounds.getSize(new Vector3()).length();

    this.sun.position.set(-0.55, 0.62, 0.56);
    this.sun.castShadow = true;
    this.sun.shadow.mapSize.setScalar(quality.shadowPixels);
    this.sun.shadow.radius = 2;
    const daylight = new HemisphereLight(0xdce8fa, 0x9c9478, 2);
    this.scene.add(this.sky, model, this.forest, this.sun, daylight);
    this.scene.fog = this.fog;
    renderer.shadowMap.enabled = true;

    this.flight = new MapControls(this.camera, renderer.domElement);
    this.flight.maxPolarAngle = 1.5;
    this.flight.minDistance = 2 * LOWEST_FLIGHT;
    this.flight.maxDistance = 3 * this.span;
    this.flight.zoomSpeed = 2;
    this.flight.keyPanSpeed = 25;
    this.flight.listenToKeyEvents(renderer.domElement);
    this.flight.addEventListener("change", () => this.redraw());
    this.flight.addEventListener("end", () => this.aim());
    this.sizes.observe(renderer.domElement);
    this.resize();
    this.showWhole();
  }

  showWhole() {
    const away = 0.95 * this.span * Math.max(1, 1 / this.camera.aspect);
    this.flyTo(this.solids.bounds.getCenter(new Vector3()), 0, away);
  }

  /** Lands at a place, or without one on a street near the middle of the view. */
  land(place?: Vector3) {
    if (this.walk) return;
    const { target } = this.flight;
    const start = place
      ? undefined
      : startNear(this.streets, target, this.flight.getDistance() / 2);
    const { x, z } = place ?? start?.at ?? target;
    this.walker.place(x, z, start?.heading ?? this.flight.getAzimuthalAngle());
    const ending = new AbortController();
    const surface = this.renderer.domElement;
    const steering = new Steering(this.walker, surface, ending.signal, () => this.redraw());
    this.walk = { steering, ending };
    this.flight.enabled = false;
    this.redraw();
  }

  takeOff() {
    if (!this.walk) return;
    this.walk.ending.abort();
    this.walk = undefined;
    this.flight.enabled = true;
    this.flyTo(this.walker.feet, this.walker.heading, 200);
  }

  push(stick: Steering["stick"]) {
    if (this.walk) this.walk.steering.stick = stick;
    this.redraw();
  }

  /** What a pixel of the canvas shows. */
  placeAt(x: number, y: number) {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    const caster = new Raycaster();
    caster.setFromCamera(
      new Vector2((2 * x) / clientWidth - 1, 1 - (2 * y) / clientHeight),
      this.camera,
    );
    return this.solids.hit(caster.ray)?.point;
  }

  close() {
    cancelAnimationFrame(this.frame ?? 0);
    this.walk?.ending.abort();
    this.sizes.disconnect();
    this.flight.dispose();
  }

  private flyTo({ x, y, z }: Vector3, heading: number, away: number) {
    this.flight.target.set(x, this.solids.floor(x, z) ?? y, z);
    this.camera.position.setFromSphericalCoords(away, 0.95, heading).add(this.flight.target);
    this.flight.update();
    this.redraw();
  }

  /** Moves the pivot along the line of sight to the ground, which panning has left. */
  private aim() {
    const sight = new Ray(this.camera.position, this.camera.getWorldDirection(new Vector3()));
    const ground = this.solids.hit(sight)?.point;
    if (ground && ground.distanceTo(sight.origin) > this.flight.minDistance)
      this.flight.target.copy(ground);
  }

  private resize() {
    const { clientWidth, clientHeight } = this.renderer.domElement;
    if (clientWidth * clientHeight === 0) return;
    this.renderer.setDrawingBufferSize(clientWidth, clientHeight, this.quality.pixelRatio);
    this.camera.aspect = clientWidth / clientHeight;
    this.redraw();
  }

  private redraw() {
    this.changed = true;
    this.frame ??= requestAnimationFrame((time) => this.tick(time));
  }

  /** Runs on for one frame after the last change, to learn how long that one took. */
  private tick(time: number, lastTime?: number) {
    const seconds = lastTime === undefined ? 1 / 60 : (time - lastTime) / 1000;
    if (lastTime !== undefined && this.quality.lowersAfter(seconds)) this.resize();
    if (!this.changed) {
      this.frame = undefined;
      return;
    }
    this.changed = this.walk?.steering.advance(Math.min(LONGEST_FRAME, seconds)) ?? false;
    this.frame = requestAnimationFrame((next) => this.tick(next, time));
    this.draw();
  }

  private draw() {
    const { camera, sun, span } = this;
    const eye = camera.position;
    if (this.walk) this.walker.carry(camera);
    else {
      eye.y = Math.max(eye.y, (this.solids.floor(eye.x, eye.z) ?? -Infinity) + LOWEST_FLIGHT);
      camera.lookAt(this.flight.target);
    }
    const away = this.walk ? 0 : this.flight.getDistance();
    camera.fov = this.walk ? 60 : 45;
    camera.near = Math.max(0.2, away / 50);
    camera.far = 2 * (span + away);
    camera.updateProjectionMatrix();
    this.fog.near = away;
    this.fog.far = away + Math.max(9000, 3 * span);
    sun.shadow.camera.far = LEAST_SHADOWS + 2 * away;
    // About a texel of the shadow map, or lit slopes would shade themselves in stripes.
    sun.shadow.normalBias = sun.shadow.camera.far / sun.shadow.mapSize.x;
    this.sky.position.copy(eye);
    this.sky.scale.setScalar(camera.far / 2);
    this.forest.show(camera, this.renderer.domElement.height, this.quality.triangles);
    this.renderer.render(this.scene, camera);
    this.onFrame(eye);
  }
}
