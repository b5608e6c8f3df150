package org.mapremix.ingest.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.mapremix.core.BadInputException;
import org.mapremix.core.Internal;
import org.mapremix.ingest.packed.PackedFile;

/** A kind of file that people bring and that is not read, with the way to one that is. */
@Internal
public final class ForeignFormat {
  // In each piece of advice, FILE stands for the user's file.
  private static final String GDAL = "convert it with: gdal_translate FILE converted.tif";
  private static final String OSMIUM = "convert it with: osmium cat FILE -o extract.osm.pbf";
  private static final String MAGICK = "convert it with: magick FILE sketch.png";
  private static final String EXPORT = "export it as PNG from the program that made it";
  private static final String RAW_OSM =
      "export raw OSM data instead, as PBF or XML (in overpass turbo: Export, raw OSM data)";
  private static final String VECTORS = RAW_OSM + ", or convert it with: ogr2osm FILE -o data.osm";

  /** Those known by their content come before those known only by their name. */
  private static final List<ForeignFormat> ALL =
      List.of(
          byRoot("a GDAL VRT", "VRTDataset", "pass the files that it lists, or " + GDAL),
          byBytes("an Erdas Imagine file", "EHFA_HEADER_TAG", GDAL),
          byBytes("a netCDF file", "CDF[\\x01\\x02\\x05]", GDAL),
          byBytes("an HDF or netCDF-4 file", "\\x89HDF|\\x0E\\x03\\x13\\x01", GDAL),
          byBytes("a JPEG 2000 file", "\\x00{3}\\x0CjP  |\\xFF\\x4F\\xFF\\x51", GDAL),
          byBytes("a DTED tile", "UHL1", GDAL),
          byBytes("a GRIB file", "GRIB", GDAL),
          byBytes("a Surfer grid", "DS(AA|BB|RB)", GDAL),
          byBytes("a Binary Terrain file", "binterr", GDAL),
          byBytes("a Terragen terrain", "TERRAGENTERRAIN", GDAL),
          byBytes("a MrSID file", "msid", GDAL),
          byText("a GRASS ASCII grid", "(north|proj):\\s", GDAL),
          byBytes(
              "a GeoPackage",
              "SQLite format 3.{53}GP",
              "if it holds heights, " + GDAL + "; if it holds features, " + RAW_OSM),
          byBytes(
              "a LAS or LAZ point cloud",
              "LASF",
              "grid it with: pdal translate FILE dem.tif --writers.gdal.resolution=1"
                  + " --writers.gdal.output_type=min"),
          byBytes("an o5m file", "\\xFF\\xE0\\x04o5m2", OSMIUM),
          byText("an OPL file", "[nwr]-?\\d+ (v\\d+ |T\\S* [xNM]|x-?\\d)", OSMIUM),
          byText("GeoJSON", "\\x1E?\\{.*\"type\"\\s*:\\s*\"Feature(Collection)?\"", VECTORS),
          byBytes("a shapefile", "\\x00\\x00\\x27\\x0A\\x00{20}.{4}\\xE8\\x03", VECTORS),
          byRoot("a KML file", "kml", VECTORS),
          byRoot("a GPX track", "gpx", VECTORS),
          byBytes("a HEIC picture", ".{4}ftyp(hei[cxms]|hevc|m[is]f1)", MAGICK),
          byBytes("an AVIF picture", ".{4}ftypavi[fs]", MAGICK),
          byBytes("a JPEG XL picture", "\\xFF\\x0A|\\x00{3}\\x0CJXL ", MAGICK),
          byBytes("a DDS texture", "DDS \\x7C", MAGICK),
          byBytes("a Radiance HDR picture", "#\\?(RADIANCE|RGBE)", MAGICK),
          byBytes("a PBM, PAM or PFM picture", "P[147Ff]\\s", MAGICK),
          byBytes("a GIMP file", "gimp xcf", EXPORT),
          byBytes(
              "a PDF or Illustrator file",
              "%PDF-",
              "convert it with: pdftoppm -png -singlefile FILE sketch"),
          byBytes("a PostScript file", "%!PS|\\xC5\\xD0\\xD3\\xC6", MAGICK),
          byBytes("a 7-Zip archive", "7z\\xBC\\xAF", "unpack it with: 7z x FILE"),
          byBytes("a RAR archive", "Rar!\\x1A", "unpack it with: unrar x FILE"),
          byBytes("an xz archive", "\\xFD7zXZ", "unpack it with: xz -dk FILE"),
          byBytes("a Zstandard archive", "\\x28\\xB5\\x2F\\xFD", "unpack it with: zstd -d FILE"),
          byBytes("a tar archive", ".{257}ustar", "unpack it with: tar xf FILE"),
          byName("a Krita or OpenRaster file", "kra|ora", EXPORT),
          byName("a USGS DEM", "dem", GDAL),
          byName("an Arc/Info grid", "adf|e00", GDAL),
          byName("an ER Mapper file", "ecw|ers", GDAL),
          byName("a SAGA grid", "sdat", GDAL),
          byName("an Idrisi raster", "rst", GDAL),
          byName("an ENVI raster", "img|bsq|bip|envi", GDAL),
          byName(
              "a file that describes another",
              "hdr|prj|tfw|aux\\.xml",
              "pass the file of heights that lies beside it"),
          byName(
              "a painting program's own file", "clip|pdn|ase|aseprite|afphoto|afdesign", EXPORT));

  /** How the main file in a zip of such a kind is named. */
  private static final List<String> ZIPPED =
      List.of(".shp", ".kml", ".img", ".nc", ".dem", ".jp2", ".gpkg", "hdr.adf", "mergedimage.png");

  private final String name;
  private final BiPredicate<FileStart, PackedFile> test;
  private final String advice;

  private ForeignFormat(String name, BiPredicate<FileStart, PackedFile> test, String advice) {
    this.name = name;
    this.test = test;
    this.advice = advice;
  }

  /** The refusal of a file of such a kind; empty for any other file. */
  public static Optional<BadInputException> refusal(PackedFile file) throws IOException {
    FileStart start = FileStart.of(file);
    return ALL.stream()
        .filter(format -> format.test.test(start, file))
        .findFirst()
        .map(format -> BadInputException.of(file.path(), format.explain(file)));
  }

  /** The same for a zip of several files, such as a shapefile's. */
  public static Optional<BadInputException> refusalInZip(Path zip) throws IOException {
    try {
      return refusal(PackedFile.of(zip, ZIPPED));
    } catch (BadInputException noneOfThem) {
      return Optional.empty();
    }
  }

  /** A file's name as one word of a command that the user is to type. */
  public static String shellWord(String file) {
    String word = file.startsWith("-") ? "./" + file : file;
    return word.matches("[\\p{L}\\p{N}_./:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
  }

  private String explain(PackedFile file) {
    boolean unpackFirst = file.packed() && advice.contains("FILE") && !advice.startsWith("unpack");
    String target =
        unpackFirst ? file.name().replaceFirst("(?i)\\.(gz|bz2)$", "") : file.path().toString();
    return "this is "
        + name
        + ", which is not read; "
        + (unpackFirst ? "unpack it, then " : "")
        + advice.replace("FILE", shellWord(target));
  }

  private static ForeignFormat byBytes(String name, String signature, String advice) {
    Pattern pattern = Pattern.compile(signature, Pattern.DOTALL);
    return new ForeignFormat(
        name, (start, file) -> pattern.matcher(start.bytes()).lookingAt(), advice);
  }

  private static ForeignFormat byText(String name, String opening, String advice) {
    Pattern pattern = Pattern.compile(opening, Pattern.DOTALL);
    return new ForeignFormat(
        name, (start, file) -> pattern.matcher(start.text()).lookingAt(), advice);
  }

  private static ForeignFormat byRoot(String name, String element, String advice) {
    return new ForeignFormat(name, (start, file) -> start.xmlRoot().equals(element), advice);
  }

  private static ForeignFormat byName(String name, String extensions, String advice) {
    Predicate<String> named =
        Pattern.compile("(?is).*\\.(" + extensions + ")(\\.gz|\\.bz2)?").asMatchPredicate();
    return new ForeignFormat(
        name,
        (start, file) -> named.test(file.name()) || named.test(file.path().toString()),
        advice);
  }
}
