import {
  BackSide,
  Color,
  Float32BufferAttribute,
  Mesh,
  MeshBasicMaterial,
  type MeshStandardMaterial,
  SphereGeometry,
} from "three";

export const SKY = { horizon: new Color(0xd9e2e6), zenith: new Color(0x6fa3d6) };

/** Noise at three sizes, each of which fades out before it is as small as a pixel. */
const GRAIN = /* glsl */ `
  varying vec2 metres;
  float dot1(vec2 at) {
    vec3 mixed = fract(at.xyx * 0.1031);
    mixed += dot(mixed, mixed.yzx + 33.33);
    return fract((mixed.x + mixed.y) * mixed.z) - 0.5;
  }
  float grain(float size) {
    vec2 at = mat2(0.8, 0.6, -0.6, 0.8) * metres / size;
    vec2 cell = floor(at), part = smoothstep(0.0, 1.0, fract(at));
    float value = mix(
      mix(dot1(cell), dot1(cell + vec2(1, 0)), part.x),
      mix(dot1(cell + vec2(0, 1)), dot1(cell + vec2(1, 1)), part.x),
      part.y);
    return value * max(0.0, 1.0 - length(fwidth(at)));
  }`;

/** The ground's picture has a pixel to a cell, which is a blur at one's feet. */
function addGrain(material: MeshStandardMaterial) {
  material.onBeforeCompile = (shader) => {
    shader.vertexShader = `varying vec2 metres;\n${shader.vertexShader}`.replace(
      "#include <begin_vertex>",
      "$&\nmetres = (modelMatrix * vec4(position, 1.0)).xz;",
    );
    shader.fragmentShader = `${GRAIN}\n${shader.fragmentShader}`.replace(
      "#include <map_fragment>",
      "$&\ndiffuseColor.rgb *= 1.0 + 0.4 * grain(0.06) + 0.25 * grain(0.3) + 0.2 * grain(1.7);",
    );
  };
}

/** A card of leaves has the normal of its whole crown, which holds for its back too. */
function lightAsCrowns(material: MeshStandardMaterial) {
  material.onBeforeCompile = (shader) => {
    shader.fragmentShader = shader.fragmentShader.replace(
      "#include <normal_fragment_begin>",
      "$&\nnormal = normalize(vNormal);",
    );
  };
}

/** Readies a mesh of the export for the page's light. */
export function dress(mesh: Mesh) {
  const material = mesh.material as MeshStandardMaterial;
  mesh.castShadow = true;
  mesh.receiveShadow = true;
  if (material.map) material.map.anisotropy = 8;
  if (material.name === "terrain") addGrain(material);
  if (material.name === "trees") lightAsCrowns(material);
}

/** Of radius 1, to be drawn round the camera. */
export function skyDome() {
  const dome = new SphereGeometry(1, 16, 32);
  const places = dome.getAttribute("position");
  const colours = Array.from({ length: places.count }, (_, i) =>
    new Color().lerpColors(SKY.horizon, SKY.zenith, Math.max(0, places.getY(i)) ** 0.5).toArray(),
  );
  dome.setAttribute("color", new Float32BufferAttribute(colours.flat(), 3));
  const paint = { vertexColors: true, side: BackSide, fog: false };
  return new Mesh(dome, new MeshBasicMaterial(paint));
}
