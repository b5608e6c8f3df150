"""Renders an exported map.glb from the air and from eye height on its busiest street.

    blender -b --python-exit-code 1 -P docs/render-level.py -- map.glb OUT [--width N] [--samples N]

It writes OUT/air.png and OUT/street.png, and OUT/scene.json with what Blender has imported.
"""

import argparse
import json
import math
import sys
from pathlib import Path

import bpy
import numpy
from mathutils import Vector
from mathutils.bvhtree import BVHTree

EYE = 1.7
SKY = (0.56, 0.71, 0.95)


def members(group):
    parent = bpy.data.objects.get(group)
    return [child for child in parent.children if child.type == "MESH"] if parent else []


def points(objects):
    """All their vertices. In Blender, east is +X, north is +Y and up is +Z."""
    parts = [numpy.zeros((0, 3))]
    for thing in objects:
        local = numpy.empty(3 * len(thing.data.vertices), dtype=numpy.float32)
        thing.data.vertices.foreach_get("co", local)
        matrix = numpy.array(thing.matrix_world)
        parts.append(local.reshape(-1, 3) @ matrix[:3, :3].T + matrix[:3, 3])
    return numpy.concatenate(parts)


def describe():
    groups = {}
    for group in [thing.name for thing in bpy.data.objects if not thing.parent]:
        corners = points(members(group))
        if len(corners):
            groups[group] = {
                "objects": len(members(group)),
                "faces": sum(len(thing.data.polygons) for thing in members(group)),
                "min": corners.min(axis=0).tolist(),
                "max": corners.max(axis=0).tolist(),
            }
    return groups


def street():
    """A spot on a road, and one farther along it, with as many houses as can be in between."""
    roofs = points(members("roofs"))
    faces = [
        [thing.data.vertices[index].co for index in face.vertices]
        for thing in members("roads")
        for face in thing.data.polygons
        if thing.data.materials[face.material_index].name == "asphalt"
    ]
    if not faces or not len(roofs):
        ground = points(members("terrain"))
        middle = Vector(ground[numpy.linalg.norm(ground[:, :2], axis=1).argmin()])
        return middle, middle + Vector((0, 40, 0))
    asphalt = BVHTree.FromPolygons(
        [corner for face in faces for corner in face],
        [range(3 * i, 3 * i + 3) for i in range(len(faces))],
    )
    roofs = roofs[:: 1 + len(roofs) // 20000]

    def houses(spot):
        return numpy.exp(-numpy.linalg.norm(roofs - numpy.array(spot), axis=1) / 15).sum()

    def drive(spot, angle):
        step = Vector((math.cos(angle), math.sin(angle), 0))
        for _ in range(50):
            ahead = asphalt.ray_cast(spot + step + Vector((0, 0, 2)), Vector((0, 0, -1)))[0]
            if ahead is None:
                break
            spot = ahead
        return spot

    spots = [sum(face, Vector()) / 3 for face in faces[:: 1 + len(faces) // 2000]]
    views = [
        (spot, drive(spot, math.radians(angle)))
        for spot in sorted(spots, key=houses)[-20:]
        for angle in range(0, 360, 10)
    ]
    start, end = max(views, key=lambda v: (v[1] - v[0]).length * houses(v[0].lerp(v[1], 0.5)))
    return start.lerp(end, 0.1), end


def light(scene, heading):
    """A plain sky, and a sun behind the viewer's shoulder."""
    scene.world = bpy.data.worlds.new("sky")
    scene.world.color = SKY
    sun = bpy.data.objects.new("sun", bpy.data.lights.new("sun", "SUN"))
    sun.data.energy = 3.3
    sun.data.color = (1, 0.91, 0.76)
    sun.rotation_euler = (math.radians(50), 0, math.atan2(heading.y, heading.x) - math.radians(35))
    scene.collection.objects.link(sun)


def render(scene, eye, target, file):
    scene.camera.location = eye
    scene.camera.rotation_euler = (target - eye).to_track_quat("-Z", "Y").to_euler()
    scene.render.filepath = str(file.resolve())
    bpy.ops.render.render(write_still=True)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("glb")
    parser.add_argument("out", type=Path)
    parser.add_argument("--width", type=int, default=960, help="pixels")
    parser.add_argument("--samples", type=int, default=32, help="for each pixel")
    parser.add_argument("--distance", type=float, default=300, help="of the air view, in metres")
    options = parser.parse_args(sys.argv[sys.argv.index("--") + 1 :])

    numpy.bool = bool  # Blender 3.4's importer uses this name, which NumPy 1.24 lacks.
    bpy.ops.wm.read_factory_settings(use_empty=True)
    bpy.ops.import_scene.gltf(filepath=options.glb)
    bpy.context.view_layer.update()
    options.out.mkdir(parents=True, exist_ok=True)
    (options.out / "scene.json").write_text(json.dumps(describe(), indent=1))

    scene = bpy.context.scene
    scene.render.engine = "CYCLES"
    scene.render.use_persistent_data = True
    scene.render.resolution_x = options.width
    scene.render.resolution_y = options.width * 5 // 8
    scene.view_settings.view_transform = "Standard"
    scene.cycles.samples = options.samples
    scene.cycles.use_denoising = False  # Debian's build has no denoiser.
    scene.cycles.max_bounces = 3
    scene.cycles.transparent_max_bounces = 24
    scene.camera = bpy.data.objects.new("camera", bpy.data.cameras.new("camera"))
    scene.camera.data.lens = 30
    scene.camera.data.clip_end = 1e6

    start, end = street()
    heading = (end - start).normalized()
    up = Vector((0, 0, 1))
    light(scene, heading)
    render(scene, start + EYE * up, end + 2 * EYE * up, options.out / "street.png")
    back = (heading.cross(up) / 2 - heading).normalized()
    render(scene, end + options.distance * (back + 0.55 * up), end, options.out / "air.png")


main()
