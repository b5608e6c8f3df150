import { Box3, DoubleSide, Matrix4, type Mesh, Ray, Vector3 } from "three";
import { MeshBVH } from "three-mesh-bvh";

const DOWN = new Vector3(0, -1, 0);

interface Solid {
  mesh: Mesh;
  box: Box3;
  toLocal: Matrix4;
  /** Built when a ray first comes near. */
  index?: MeshBVH;
}

/** All that can be stood on or walked into: the ground, water, roads and houses. */
export class Solids {
  readonly bounds = new Box3();
  private readonly solids: Solid[];

  constructor(meshes: Mesh[]) {
    this.solids = meshes.map((mesh) => {
      const box = new Box3().setFromObject(mesh);
      this.bounds.union(box);
      return { mesh, box, toLocal: mesh.matrixWorld.clone().invert() };
    });
  }

  /** The first surface along a ray, within `reach` metres. */
  hit(ray: Ray, reach = Infinity) {
    const away = ({ box }: Solid) => box.distanceToPoint(ray.origin);
    const near = this.solids.filter(
      (solid) => away(solid) <= reach && ray.intersectsBox(solid.box),
    );
    let first: { point: Vector3; normal: Vector3 } | undefined;
    for (const solid of near.sort((one, other) => away(one) - away(other))) {
      if (away(solid) > reach) break;
      const { geometry, matrixWorld } = solid.mesh;
      solid.index ??= new MeshBVH(geometry, { indirect: true });
      const found = solid.index.raycastFirst(ray.clone().applyMatrix4(solid.toLocal), DoubleSide);
      const point = found?.point.applyMatrix4(matrixWorld);
      if (point && found?.face && point.distanceTo(ray.origin) <= reach) {
        reach = point.distanceTo(ray.origin);
        first = { point, normal: found.face.normal.transformDirection(matrixWorld) };
      }
    }
    return first;
  }

  /** The height of the first surface below a point, by default of the highest. */
  floor(x: number, z: number, from = this.bounds.max.y + 1) {
    return this.hit(new Ray(new Vector3(x, from, z), DOWN))?.point.y;
  }
}
