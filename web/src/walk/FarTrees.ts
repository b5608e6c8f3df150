import {
  Box3,
  BufferAttribute,
  BufferGeometry,
  Color,
  type InstancedMesh,
  Matrix4,
  type MeshStandardMaterial,
  Points,
  ShaderMaterial,
  UniformsLib,
  UniformsUtils,
  Vector3,
} from "three";

const VERTEX = /* glsl */ `
  uniform float stand, reach, focalLength;
  attribute vec3 colour;
  attribute vec3 shape; // Width and height in metres, and how much it narrows to the top.
  varying vec3 tint, outline;
  #include <fog_pars_vertex>
  void main() {
    vec4 mvPosition = modelViewMatrix * vec4(position, 1.0);
    float level = length(normalize(position - cameraPosition).xz);
    vec2 size = vec2(shape.x, mix(shape.x, shape.y, level));
    float side = max(size.x, size.y);
    bool modelled = distance((floor(position.xz / stand) + 0.5) * stand, cameraPosition.xz) < reach - 0.01;
    gl_Position = modelled ? vec4(2.0, 2.0, 2.0, 1.0) : projectionMatrix * mvPosition;
    gl_PointSize = side * focalLength / -mvPosition.z;
    tint = colour * (0.75 + 0.5 * fract(7.3 * (position.x + position.z)));
    outline = vec3(gl_PointSize < 2.0 ? vec2(2.0) : size / side, shape.z * level);
    #include <fog_vertex>
  }`;

const FRAGMENT = /* glsl */ `
  varying vec3 tint, outline;
  #include <fog_pars_fragment>
  void main() {
    vec2 at = (2.0 * gl_PointCoord - 1.0) / outline.xy;
    float halfWidth = mix(sqrt(max(0.0, 1.0 - at.y * at.y)), 0.5 + 0.5 * at.y, outline.z);
    if (abs(at.y) > 1.0 || abs(at.x) > halfWidth) discard;
    gl_FragColor = vec4(tint * (0.72 - 0.3 * at.y), 1.0);
    #include <colorspace_fragment>
    #include <fog_fragment>
  }`;

/** The box, the colour and the taper of a model's green part. It is empty for a bare trunk. */
function crownOf({ geometry, material }: InstancedMesh) {
  const { position, color } = geometry.attributes;
  const points: Vector3[] = [];
  const colour = new Color(0);
  for (let i = 0; position && i < position.count; i++) {
    const own = (material as MeshStandardMaterial).color.clone();
    if (color) own.multiply(new Color().fromBufferAttribute(color, i));
    if (own.g <= own.r) continue;
    points.push(new Vector3().fromBufferAttribute(position, i));
    colour.add(own);
  }
  const box = new Box3().setFromPoints(points);
  const [middle, size] = [box.getCenter(new Vector3()), box.getSize(new Vector3())];
  const widest = points.reduce(
    (best, point) => (Math.hypot(point.x, point.z) > Math.hypot(best.x, best.z) ? point : best),
    middle,
  );
  const taper = Math.max(0, (2 * (middle.y - widest.y)) / size.y);
  return { middle, size, taper, colour: colour.multiplyScalar(1 / points.length) };
}

/** Every tree as one point in the shape of its crown, but for the stands that have models. */
export class FarTrees extends Points<BufferGeometry, ShaderMaterial> {
  private readonly view = { reach: { value: 0 }, focalLength: { value: 1 } };

  constructor(trees: InstancedMesh[], stand: number) {
    super();
    const crowns = trees
      .map((mesh) => ({ mesh, ...crownOf(mesh) }))
      .filter(({ size }) => size.y > 0);
    const count = crowns.reduce((sum, { mesh }) => sum + mesh.count, 0);
    const attribute = (name: string) => {
      const values = new BufferAttribute(new Float32Array(3 * count), 3);
      this.geometry.setAttribute(name, values);
      return values;
    };
    const [places, colours, shapes] = [
      attribute("position"),
      attribute("colour"),
      attribute("shape"),
    ];
    const [matrix, foot, scale] = [new Matrix4(), new Vector3(), new Vector3()];
    let at = 0;
    for (const { mesh, middle, size, taper, colour } of crowns) {
      for (let i = 0; i < mesh.count; i++, at++) {
        mesh.getMatrixAt(i, matrix);
        foot.setFromMatrixPosition(matrix.premultiply(mesh.matrixWorld));
        scale.setFromMatrixScale(matrix);
        places.setXYZ(at, foot.x, foot.y + middle.y * scale.y, foot.z);
        colours.setXYZ(at, colour.r, colour.g, colour.b);
        shapes.setXYZ(at, size.x * scale.x, size.y * scale.y, taper);
      }
    }
    this.frustumCulled = false;
    this.material = new ShaderMaterial({
      uniforms: { ...UniformsUtils.clone(UniformsLib.fog), ...this.view, stand: { value: stand } },
      vertexShader: VERTEX,
      fragmentShader: FRAGMENT,
      fog: true,
    });
  }

  /** Leaves out the stands within `reach` metres of the eye. `focalLength` is in pixels. */
  show(reach: number, focalLength: number) {
    this.view.reach.value = reach;
    this.view.focalLength.value = focalLength;
  }
}
