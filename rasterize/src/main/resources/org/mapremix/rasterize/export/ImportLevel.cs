// Builds the level that mapremix exported: select its level.json in the Project window and choose
// Assets > Build mapremix Level. The terrain's layers and tree prototypes are there to be replaced.
#if UNITY_EDITOR
using System;
using System.Collections.Generic;
using System.IO;
using System.Linq;
using UnityEditor;
using UnityEngine;
using UnityEngine.Rendering;

public static class ImportLevel
{
    [Serializable] public class Tile { public string suffix; public float[] position; }
    [Serializable] public class Ground { public int resolution; public float[] size; public string[] layers; public Tile[] tiles; }
    [Serializable] public class Line { public bool tunnel, dry; public float width; public float[] points; }
    [Serializable] public class Water { public float[] triangles; }
    [Serializable] public class House { public float foot, eave; public string wallColour, roofColour; public Line[] outlines; public float[] roofTriangles, gableTriangles; }
    [Serializable] public class Model { public string kind, crownColour, trunkColour; public float[] crown, trunk; }
    [Serializable] public class Plant { public string kind; public float height, radius; public float[] position; }
    [Serializable] public class Named { public string name; public float[] position; }
    [Serializable] public class Level { public Ground terrain; public float lift; public Line[] roads, railways, tracks, rivers; public Water[] water; public House[] houses; public Model[] treeModels; public Plant[] trees; public Named[] places; }

    // Triangles by their colour.
    class Faces : Dictionary<string, List<Vector3>>
    {
        public void Put(string colour, IEnumerable<Vector3> corners)
        {
            if (!ContainsKey(colour)) this[colour] = new List<Vector3>();
            this[colour].AddRange(corners);
        }
    }

    static string folder;

    [MenuItem("Assets/Build mapremix Level", true)]
    static bool IsLevelSelected() => AssetDatabase.GetAssetPath(Selection.activeObject).EndsWith("/level.json");

    [MenuItem("Assets/Build mapremix Level")]
    static void Build()
    {
        string path = AssetDatabase.GetAssetPath(Selection.activeObject);
        folder = path.Substring(0, path.LastIndexOf('/') + 1);
        var level = JsonUtility.FromJson<Level>(File.ReadAllText(path));
        var root = new GameObject("Level").transform;
        var prototypes = level.treeModels.Select(Prototype).ToArray();
        foreach (var tile in level.terrain.tiles) BuildTerrain(level, tile, prototypes).transform.SetParent(root);

        Faces roads = new Faces(), water = new Faces(), houses = new Faces();
        foreach (var road in level.roads.Where(line => !line.tunnel)) roads.Put("#5c5a58", Ribbon(road, 2 * level.lift));
        foreach (var railway in level.railways.Where(line => !line.tunnel)) roads.Put("#6e6258", Ribbon(railway, 2 * level.lift));
        foreach (var track in level.tracks) roads.Put("#b4ab96", Ribbon(track, 2 * level.lift));
        foreach (var river in level.rivers.Where(line => !line.dry)) water.Put("#35606e", Ribbon(river, level.lift));
        foreach (var body in level.water) water.Put("#35606e", Points(body.triangles, level.lift));
        foreach (var house in level.houses)
        {
            var up = Vector3.up * (house.eave - house.foot);
            foreach (var ring in house.outlines.Select(outline => Points(outline.points)))
                for (int i = 1; i < ring.Length; i++)
                    houses.Put(house.wallColour, new[] { ring[i - 1], ring[i], ring[i] + up, ring[i - 1], ring[i] + up, ring[i - 1] + up });
            houses.Put(house.wallColour, Points(house.gableTriangles));
            houses.Put(house.roofColour, Points(house.roofTriangles));
        }
        Place("Roads", roads, true).transform.SetParent(root);
        Place("Water", water, false).transform.SetParent(root);
        Place("Houses", houses, true).transform.SetParent(root);
        var places = new GameObject("Places").transform;
        places.SetParent(root);
        foreach (var place in level.places)
        {
            var marker = new GameObject(place.name).transform;
            marker.position = Points(place.position)[0];
            marker.SetParent(places);
        }
        AssetDatabase.SaveAssets();
    }

    static GameObject BuildTerrain(Level level, Tile tile, TreePrototype[] prototypes)
    {
        int side = level.terrain.resolution, pixels = side - 1, layers = level.terrain.layers.Length;
        Vector3 size = Points(level.terrain.size)[0], corner = Points(tile.position)[0];
        // A change of resolution changes the size, so the size is set after it.
        var data = Save(new TerrainData { heightmapResolution = side, alphamapResolution = pixels, size = size }, "Terrain" + tile.suffix + ".asset");
        var raw = File.ReadAllBytes(folder + "height" + tile.suffix + ".raw");
        var heights = new float[side, side];
        for (int i = 0; i < side * side; i++) heights[i / side, i % side] = BitConverter.ToUInt16(raw, 2 * i) / 65535f;
        data.SetHeights(0, 0, heights);

        var colours = AssetDatabase.LoadAssetAtPath<Texture2D>(folder + "ground" + tile.suffix + ".png");
        data.terrainLayers = level.terrain.layers.Select(name => Save(
            new TerrainLayer { diffuseTexture = colours, tileSize = new Vector2(size.x, size.z) }, name + tile.suffix + ".terrainlayer")).ToArray();
        var weights = new float[pixels, pixels, layers];
        for (int first = 0; first < layers; first += 4)
        {
            var splat = new Texture2D(2, 2);
            splat.LoadImage(File.ReadAllBytes(folder + "splat" + first / 4 + tile.suffix + ".png"));
            var shares = splat.GetPixels();
            for (int layer = first; layer < Math.Min(layers, first + 4); layer++)
                for (int i = 0; i < shares.Length; i++) weights[i / pixels, i % pixels, layer] = shares[i][layer - first];
        }
        data.SetAlphamaps(0, 0, weights);

        data.treePrototypes = prototypes;
        data.SetTreeInstances(level.trees.Select((tree, i) => new TreeInstance
        {
            position = Vector3.Scale(Points(tree.position)[0] - corner, new Vector3(1 / size.x, 1 / size.y, 1 / size.z)),
            prototypeIndex = Array.FindIndex(level.treeModels, model => model.kind == tree.kind),
            heightScale = tree.height, widthScale = tree.radius, rotation = i % (2 * Mathf.PI),
            color = Color.white, lightmapColor = Color.white
        }).Where(tree => new Rect(0, 0, 1, 1).Contains(new Vector2(tree.position.x, tree.position.z))).ToArray(), true);
        var terrain = Terrain.CreateTerrainGameObject(data);
        terrain.transform.position = corner;
        return terrain;
    }

    // One unit high, and of radius one. With an LOD group a terrain takes any shader for it.
    static TreePrototype Prototype(Model model)
    {
        var faces = new Faces();
        faces.Put(model.crownColour, Points(model.crown));
        faces.Put(model.trunkColour, Points(model.trunk));
        var tree = Place(model.kind, faces, false);
        tree.AddComponent<LODGroup>().SetLODs(new[] { new LOD(0.001f, tree.GetComponents<Renderer>()) });
        var prefab = PrefabUtility.SaveAsPrefabAsset(tree, folder + model.kind + ".prefab");
        UnityEngine.Object.DestroyImmediate(tree);
        return new TreePrototype { prefab = prefab };
    }

    static GameObject Place(string name, Faces faces, bool solid)
    {
        var thing = new GameObject(name);
        var parts = faces.Where(part => part.Value.Count > 0).ToArray();
        if (parts.Length == 0) return thing;
        var mesh = new Mesh { indexFormat = IndexFormat.UInt32, vertices = parts.SelectMany(part => part.Value).ToArray(), subMeshCount = parts.Length };
        for (int i = 0, first = 0; i < parts.Length; first += parts[i++].Value.Count)
            mesh.SetTriangles(Enumerable.Range(first, parts[i].Value.Count).ToArray(), i);
        mesh.RecalculateNormals();
        thing.AddComponent<MeshFilter>().sharedMesh = Save(mesh, name + ".asset");
        thing.AddComponent<MeshRenderer>().sharedMaterials = parts.Select(part => Paint(part.Key)).ToArray();
        if (solid) thing.AddComponent<MeshCollider>().sharedMesh = mesh;
        return thing;
    }

    static Material Paint(string html)
    {
        string file = html.Substring(1) + ".mat";
        var old = AssetDatabase.LoadAssetAtPath<Material>(folder + file);
        if (old != null) return old;
        var pipeline = GraphicsSettings.currentRenderPipeline;
        Color colour;
        ColorUtility.TryParseHtmlString(html, out colour);
        return Save(new Material(pipeline != null ? pipeline.defaultShader : Shader.Find("Standard")) { color = colour, enableInstancing = true }, file);
    }

    static IEnumerable<Vector3> Ribbon(Line line, float lift)
    {
        var at = Points(line.points, lift);
        var right = at.Select((point, i) => Vector3.Cross(Vector3.up, at[Math.Min(i + 1, at.Length - 1)] - at[Math.Max(i - 1, 0)]).normalized * line.width / 2).ToArray();
        return Enumerable.Range(0, Math.Max(0, at.Length - 1)).SelectMany(i => new[]
        {
            at[i] - right[i], at[i + 1] - right[i + 1], at[i] + right[i],
            at[i] + right[i], at[i + 1] - right[i + 1], at[i + 1] + right[i + 1]
        });
    }

    static Vector3[] Points(float[] numbers, float lift = 0) =>
        Enumerable.Range(0, numbers.Length / 3).Select(i => new Vector3(numbers[3 * i], numbers[3 * i + 1] + lift, numbers[3 * i + 2])).ToArray();

    static T Save<T>(T asset, string file) where T : UnityEngine.Object
    {
        AssetDatabase.CreateAsset(asset, folder + file);
        return asset;
    }
}
#endif
