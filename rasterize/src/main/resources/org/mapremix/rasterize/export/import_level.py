"""Builds the roads, water, houses, trees and names that mapremix exported into this script's folder.

Run it in Unreal Engine 5 with Tools > Execute Python Script. Python cannot import a landscape, so
do that first, with the numbers in README.txt.
"""

import json
from collections import defaultdict
from pathlib import Path

import unreal

# To use your own trees, name a static mesh for a kind, as in {"pine": "/Game/Trees/Pine"}.
TREE_MESHES = {}

SHAPES = "/Engine/BasicShapes/"
UP = unreal.Vector(0, 0, 1)


def vectors(numbers, lift=0):
    return [unreal.Vector(x, y, z + lift) for x, y, z in zip(*[iter(numbers)] * 3)]


def spawn(label, folder, kind):
    """An actor at the origin; returns its one component."""
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
    actor = actors.spawn_actor_from_class(unreal.Actor, unreal.Vector())
    actor.set_actor_label(label)
    actor.set_folder_path("Level/" + folder)
    parts = unreal.get_engine_subsystem(unreal.SubobjectDataSubsystem)
    root = parts.k2_gather_subobject_data_for_instance(actor)[0]
    parts.add_new_subobject(unreal.AddNewSubobjectParams(parent_handle=root, new_class=kind))
    return actor.get_component_by_class(kind)


def paint(component, slot, html):
    material = unreal.load_asset(SHAPES + "BasicShapeMaterial")
    parts = [(level / 255) ** 2.2 for level in bytes.fromhex(html[1:])]
    instance = component.create_dynamic_material_instance(slot, material)
    instance.set_vector_parameter_value("Color", unreal.LinearColor(*parts, 1))


def build_mesh(label, faces, solid):
    """faces has the corners of triangles by their colour. They can be seen from both sides."""
    mesh = spawn(label, label, unreal.ProceduralMeshComponent)
    for slot, (colour, corners) in enumerate(faces.items()):
        indices, normals = [], []
        for i in range(0, len(corners), 3):
            indices += [i, i + 1, i + 2, i, i + 2, i + 1]
            normals += 3 * [(corners[i + 1] - corners[i]).cross(corners[i + 2] - corners[i]).normal()]
        mesh.create_mesh_section_linear_color(slot, corners, indices, normals, [], [], [], [], [], [], solid)
        paint(mesh, slot, colour)


def ribbon(line, lift):
    at = vectors(line["points"], lift)
    edges = []
    for i, point in enumerate(at):
        right = UP.cross(at[min(i + 1, len(at) - 1)] - at[max(i - 1, 0)]).normal() * (line["width"] / 2)
        edges.append((point - right, point + right))
    return [corner for (a, b), (c, d) in zip(edges, edges[1:]) for corner in (a, c, b, b, c, d)]


def build_roads(level):
    unpaved = {"railway": "#6e6258", "track": "#b4ab96"}
    surfaces = {}
    for number, road in enumerate(level["roads"] + level["railways"] + level["tracks"]):
        spline = spawn(f"{road['kind']}_{number}", "RoadSplines", unreal.SplineComponent)
        spline.set_spline_points(vectors(road["points"]), unreal.SplineCoordinateSpace.WORLD)
        spline.set_editor_property("spline_has_been_edited", True)
        if not road["tunnel"]:
            colour = unpaved.get(road["kind"], "#5c5a58")
            surfaces.setdefault(colour, []).extend(ribbon(road, 2 * level["lift"]))
    build_mesh("Roads", surfaces, solid=True)


def build_water(level):
    corners = [point for body in level["water"] for point in vectors(body["triangles"], level["lift"])]
    corners += [point for river in level["rivers"] if not river["dry"] for point in ribbon(river, level["lift"])]
    build_mesh("Water", {"#35606e": corners}, solid=False)


def build_houses(level):
    faces = defaultdict(list)
    for house in level["houses"]:
        up = UP * (house["eave"] - house["foot"])
        for outline in house["outlines"]:
            ring = vectors(outline["points"])
            for a, b in zip(ring, ring[1:]):
                faces[house["wallColour"]] += [a, b, b + up, a, b + up, a + up]
        faces[house["wallColour"]] += vectors(house["gableTriangles"])
        faces[house["roofColour"]] += vectors(house["roofTriangles"])
    build_mesh("Houses", faces, solid=True)


def plant(label, path, trees, bottom, top, girth):
    """Fits a mesh into each tree, between two shares of its height and to a share of its radius."""
    mesh = unreal.load_asset(path)
    box = mesh.get_bounding_box()
    size = box.max - box.min
    places = []
    for number, tree in enumerate(trees):
        wide = 2 * girth * tree["radius"] / max(size.x, size.y)
        tall = (top - bottom) * tree["height"] / size.z
        foot = vectors(tree["position"], bottom * tree["height"] - tall * box.min.z)[0]
        turn = unreal.Rotator(yaw=137 * number % 360)
        places.append(unreal.Transform(foot, turn, unreal.Vector(wide, wide, tall)))
    component = spawn(label, "Trees", unreal.HierarchicalInstancedStaticMeshComponent)
    component.set_static_mesh(mesh)
    component.add_instances(places, False)
    return component


def build_trees(level):
    for model in level["treeModels"]:
        kind, foot = model["kind"], model["crownFoot"]
        trees = [tree for tree in level["trees"] if tree["kind"] == kind]
        if kind in TREE_MESHES:
            plant(kind, TREE_MESHES[kind], trees, 0, 1, 1)
            continue
        crown = SHAPES + ("Cone" if kind == "conifer" else "Sphere")
        paint(plant(kind, crown, trees, foot, 1, 1), 0, model["crownColour"])
        if model["trunk"]:
            trunks = plant(kind + "_trunks", SHAPES + "Cylinder", trees, -0.04, (1 + foot) / 2, 0.07)
            paint(trunks, 0, model["trunkColour"])


def build_places(level):
    actors = unreal.get_editor_subsystem(unreal.EditorActorSubsystem)
    for place in level["places"]:
        marker = actors.spawn_actor_from_class(unreal.TargetPoint, vectors(place["position"])[0])
        marker.set_actor_label(place["name"])
        marker.set_folder_path("Level/Places/" + place["kind"])


def main():
    level = json.loads(Path(__file__).with_name("level.json").read_text(encoding="utf-8"))
    for build in (build_roads, build_water, build_houses, build_trees, build_places):
        build(level)


main()
