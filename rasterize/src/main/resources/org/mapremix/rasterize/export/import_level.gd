@tool
extends Node3D
# Builds the level that mapremix exported into this script's folder, each time the node is loaded.
# To use your own trees, name a mesh one unit high and of radius one for a kind, as in
# {"pine": preload("res://pine.obj")}.
const TREE_MESHES = {}

const ASPHALT = Color("#5c5a58")
const UNPAVED = {"railway": Color("#6e6258"), "track": Color("#b4ab96")}
const WATER = Color("#35606e")
const MOST_PLAIN_SAMPLES = 512

var level


func _ready():
	var file = open("level.json")
	level = JSON.parse_string(file.get_buffer(file.get_length()).get_string_from_utf8())
	var colours = Image.new()
	file = open("ground.png")
	colours.load_png_from_buffer(file.get_buffer(file.get_length()))
	if ClassDB.class_exists("Terrain3D"):
		build_terrain3d(level.terrain, colours)
	else:
		build_plain_terrain(level.terrain, colours)
	build_roads()
	build_water()
	build_houses()
	build_places()
	for model in level.treeModels:
		build_trees(model)


func build_terrain3d(about, colours):
	var file = open("height.r16")
	var floats = StreamPeerBuffer.new()
	for _i in range(int(about.samples[0] * about.samples[1])):
		floats.put_float(height(file))
	var heights = Image.new()
	heights.set_data(int(about.samples[0]), int(about.samples[1]), false, Image.FORMAT_RF, floats.data_array)
	var terrain = add(ClassDB.instantiate("Terrain3D"), "Terrain")
	terrain.region_size = int(about.regionSize)
	terrain.vertex_spacing = about.spacing
	terrain.material.show_checkered = false
	terrain.material.show_colormap = true
	terrain.data.import_images([heights, null, colours], vectors(about.position)[0], 0.0, 1.0)


func build_plain_terrain(about, image):
	var size = Vector2(about.samples[0], about.samples[1])
	var columns = int(min(size.x, MOST_PLAIN_SAMPLES))
	var rows = int(min(size.y, MOST_PLAIN_SAMPLES))
	var corner = vectors(about.position)[0]
	var file = open("height.r16")
	var mesh = begin()
	for row in range(rows):
		for column in range(columns):
			var at = (Vector2(column, row) * (size - Vector2.ONE) / Vector2(columns - 1, rows - 1)).round()
			file.seek(2 * (int(at.y) * int(size.x) + int(at.x)))
			mesh.set_uv((at + Vector2(0.5, 0.5)) / size)
			mesh.add_vertex(corner + Vector3(at.x * about.spacing, height(file), at.y * about.spacing))
			if row > 0 and column > 0:
				for back in [columns + 1, columns, 1, columns, 0, 1]:
					mesh.add_index(row * columns + column - back)
	mesh.generate_normals()
	var texture = ImageTexture.create_from_image(image)
	var material = StandardMaterial3D.new()
	material.albedo_texture = texture
	place("Terrain", mesh.commit(), true).material_override = material


func build_roads():
	var splines = add(Node3D.new(), "RoadSplines")
	var mesh = begin()
	for road in level.roads + level.railways + level.tracks:
		var path = Path3D.new()
		path.name = road.kind + str(splines.get_child_count())
		path.curve = Curve3D.new()
		for point in vectors(road.points):
			path.curve.add_point(point)
		splines.add_child(path)
		if not road.tunnel:
			triangles(mesh, ribbon(road, 2 * level.lift), UNPAVED.get(road.kind, ASPHALT))
	place("Roads", mesh.commit(), true)


func build_water():
	var mesh = begin()
	for body in level.water:
		triangles(mesh, vectors(body.triangles, level.lift), WATER)
	for river in level.rivers:
		if not river.dry:
			triangles(mesh, ribbon(river, level.lift), WATER)
	place("Water", mesh.commit(), false)


func build_houses():
	var mesh = begin()
	for house in level.houses:
		var walls = vectors(house.gableTriangles)
		var up = Vector3.UP * (house.eave - house.foot)
		for outline in house.outlines:
			var ring = vectors(outline.points)
			for i in range(1, ring.size()):
				walls += [ring[i - 1], ring[i], ring[i] + up, ring[i - 1], ring[i] + up, ring[i - 1] + up]
		triangles(mesh, walls, Color(house.wallColour))
		triangles(mesh, vectors(house.roofTriangles), Color(house.roofColour))
	place("Houses", mesh.commit(), true)


# Godot drops some characters from a node's name, so the metadata holds it too.
func build_places():
	var markers = add(Node3D.new(), "Places")
	for named in level.places:
		var marker = Node3D.new()
		marker.name = named.name
		marker.set_meta("name", named.name)
		marker.set_meta("kind", named.kind)
		marker.transform.origin = vectors(named.position)[0]
		markers.add_child(marker)


func build_trees(model):
	var mesh = begin()
	triangles(mesh, vectors(model.crown), Color(model.crownColour))
	triangles(mesh, vectors(model.trunk), Color(model.trunkColour))
	var places = []
	for tree in level.trees:
		if tree.kind == model.kind:
			var shape = Basis(Vector3.UP, places.size()).scaled(Vector3(tree.radius, tree.height, tree.radius))
			places.append(Transform3D(shape, vectors(tree.position)[0]))
	var many = MultiMesh.new()
	many.transform_format = MultiMesh.TRANSFORM_3D
	many.mesh = TREE_MESHES.get(model.kind, mesh.commit())
	many.instance_count = places.size()
	for i in range(places.size()):
		many.set_instance_transform(i, places[i])
	add(MultiMeshInstance3D.new(), model.kind).multimesh = many


func ribbon(line, lift):
	var points = vectors(line.points, lift)
	var corners = []
	var before = []
	for i in range(points.size()):
		var along = points[min(i + 1, points.size() - 1)] - points[max(i - 1, 0)]
		var right = along.cross(Vector3.UP).normalized() * line.width / 2
		if i > 0:
			corners += [before[0], points[i] - right, before[1], before[1], points[i] - right, points[i] + right]
		before = [points[i] - right, points[i] + right]
	return corners


func triangles(mesh, corners, colour):
	for i in range(0, corners.size(), 3):
		var normal = Plane(corners[i], corners[i + 1], corners[i + 2]).normal
		for corner in range(i, i + 3):
			mesh.set_color(colour)
			mesh.set_normal(normal)
			mesh.add_vertex(corners[corner])


func begin():
	var material = StandardMaterial3D.new()
	material.vertex_color_use_as_albedo = true
	material.vertex_color_is_srgb = true
	var mesh = SurfaceTool.new()
	mesh.begin(Mesh.PRIMITIVE_TRIANGLES)
	mesh.set_material(material)
	return mesh


func place(title, mesh, solid):
	var node = add(MeshInstance3D.new(), title)
	node.mesh = mesh
	if solid and mesh.get_surface_count() > 0:
		node.create_trimesh_collision()
	return node


func add(node, title):
	node.name = title
	add_child(node)
	return node


func vectors(numbers, lift = 0.0):
	var points = []
	for i in range(0, numbers.size(), 3):
		points.append(Vector3(numbers[i], numbers[i + 1] + lift, numbers[i + 2]))
	return points


func height(file):
	return lerp(level.terrain["range"][0], level.terrain["range"][1], file.get_16() / 65535.0)


func open(file_name):
	var path = get_script().resource_path.get_base_dir() + "/" + file_name
	var file = FileAccess.open(path, FileAccess.READ)
	return file
