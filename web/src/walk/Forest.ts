import {
  type BufferGeometry,
  DynamicDrawUsage,
  Frustum,
  Group,
  InstancedMesh,
  Matrix4,
  type PerspectiveCamera,
  Sphere,
  Vector3,
} from "three";
import { FarTrees } from "./FarTrees";

/** Metres: the side of a stand, and how far from its middle its trees and their shadows reach. */
const STAND = 48;
const STAND_REACH = 80;

/** A stand that is narrower on the screen than this many pixels gains nothing from models. */
const LEAST_PIXELS = 24;

/** The trees on one square of ground. */
interface Stand {
  sphere: Sphere;
  triangles: number;
  /** The matrices of each model's trees. */
  trees: Map<InstancedMesh, ArrayLike<number>>;
}

const trianglesOf = ({ index, attributes }: BufferGeometry) =>
  ((index ?? attributes.position)?.count ?? 0) / 3;

/**
 * Any number of trees at a bounded cost. The nearest stands in view get their models, up to a
 * budget of triangles, and each other tree is a single point.
 */
export class Forest extends Group {
  private readonly models = new Map<BufferGeometry, InstancedMesh>();
  private readonly stands: Stand[];
  private readonly far: FarTrees;
  private shown: Stand[] = [];

  constructor(
    trees: InstancedMesh[],
    private readonly mostTriangles: number,
  ) {
    super();
    const stands = new Map<string, Stand>();
    const [matrix, foot] = [new Matrix4(), new Vector3()];
    this.far = new FarTrees(trees, STAND);
    this.add(this.far);
    for (const mesh of trees) {
      const model = this.modelOf(mesh, trees);
      for (let i = 0; i < mesh.count; i++) {
        mesh.getMatrixAt(i, matrix);
        foot.setFromMatrixPosition(matrix.premultiply(mesh.matrixWorld));
        const [x, z] = [Math.floor(foot.x / STAND), Math.floor(foot.z / STAND)];
        const stand: Stand = stands.get(`${x} ${z}`) ?? {
          sphere: new Sphere(
            new Vector3((x + 0.5) * STAND, foot.y, (z + 0.5) * STAND),
            STAND_REACH,
          ),
          triangles: 0,
          trees: new Map(),
        };
        stands.set(`${x} ${z}`, stand);
        stand.triangles += trianglesOf(mesh.geometry);
        const matrices = (stand.trees.get(model) ?? []) as number[];
        matrices.push(...matrix.elements);
        stand.trees.set(model, matrices);
      }
    }
    this.stands = [...stands.values()];
    for (const { trees } of this.stands) {
      trees.forEach((matrices, model) => trees.set(model, Float32Array.from(matrices)));
    }
  }

  /** Chooses the stands for a camera whose picture is `pixels` high. */
  show(camera: PerspectiveCamera, pixels: number, triangles: number) {
    camera.updateMatrixWorld();
    const { position: eye, projectionMatrix, matrixWorldInverse } = camera;
    const view = new Frustum().setFromProjectionMatrix(
      projectionMatrix.clone().multiply(matrixWorldInverse),
    );
    const focalLength = pixels / 2 / Math.tan((camera.fov * Math.PI) / 360);
    const away = ({ sphere: { center } }: Stand) => Math.hypot(center.x - eye.x, center.z - eye.z);
    const inView = this.stands
      .filter(({ sphere }) => view.intersectsSphere(sphere))
      .map((stand) => ({ stand, metres: away(stand) }))
      .sort((one, other) => one.metres - other.metres);
    let left = Math.min(triangles, this.mostTriangles);
    const firstFar = inView.find(({ stand }) => {
      left -= stand.triangles;
      return left < 0 || STAND * focalLength < LEAST_PIXELS * eye.distanceTo(stand.sphere.center);
    });
    const reach = firstFar?.metres ?? camera.far;
    this.far.show(reach, focalLength);
    this.plant(inView.filter(({ metres }) => metres < reach).map(({ stand }) => stand));
  }

  private modelOf({ geometry, material }: InstancedMesh, all: InstancedMesh[]) {
    let model = this.models.get(geometry);
    if (!model) {
      const count = all.reduce((sum, it) => sum + (it.geometry === geometry ? it.count : 0), 0);
      const room = Math.min(count, Math.ceil(this.mostTriangles / trianglesOf(geometry)));
      model = new InstancedMesh(geometry, material, room);
      model.instanceMatrix.setUsage(DynamicDrawUsage);
      Object.assign(model, {
        count: 0,
        frustumCulled: false,
        castShadow: true,
        receiveShadow: true,
      });
      this.models.set(geometry, model);
      this.add(model);
    }
    return model;
  }

  private plant(stands: Stand[]) {
    const before = new Set(this.shown);
    if (stands.length === before.size && stands.every((stand) => before.has(stand))) return;
    this.shown = stands;
    for (const model of this.models.values()) {
      let filled = 0;
      for (const { trees } of stands) {
        const matrices = trees.get(model) ?? [];
        model.instanceMatrix.array.set(matrices, filled);
        filled += matrices.length;
      }
      model.count = filled / model.instanceMatrix.itemSize;
      model.instanceMatrix.needsUpdate = true;
    }
  }
}
