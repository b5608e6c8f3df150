package org.mapremix.rasterize.drawing;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.mapremix.core.Internal;

/**
 * The fonts that come with the program. They are read by FontBox and never by AWT, which needs
 * fontconfig and an installed font before it will open any other. Safe to share between threads.
 */
@Internal
public enum Typeface {
  SANS("OpenSans-Regular", "Open Sans", 400, false),
  SANS_BOLD("OpenSans-Semibold", "Open Sans", 600, false),
  SANS_ITALIC("OpenSans-Italic", "Open Sans", 400, true),
  SERIF("Vollkorn-SemiBold", "Vollkorn", 600, false),
  SERIF_ITALIC("Vollkorn-MediumItalic", "Vollkorn", 500, true);

  private static final String LICENCES = "FONTS.txt";
  private static final Map<Typeface, Glyphs> LOADED = new ConcurrentHashMap<>();

  final String file;
  final String family;
  final int weight;
  final boolean italic;

  Typeface(String name, String family, int weight, boolean italic) {
    file = name + ".ttf";
    this.family = family;
    this.weight = weight;
    this.italic = italic;
  }

  /** {@code size} is the height of the em. */
  public Font at(double size) {
    return new Font(this, size, 0);
  }

  /** Whether the font has every character of a text. */
  public boolean covers(String text) {
    return glyphs().split(Font.clean(text)).stream().allMatch(glyphs()::has);
  }

  /** Writes the font's file and its licence into a folder. */
  public void copyTo(Path folder) throws IOException {
    Files.write(folder.resolve(file), bytes());
    Files.write(folder.resolve(LICENCES), resource(LICENCES));
  }

  /** The CSS family that stands in where the font is not to be had. */
  String generic() {
    return family.equals(SANS.family) ? "sans-serif" : "serif";
  }

  Glyphs glyphs() {
    return LOADED.computeIfAbsent(this, face -> new Glyphs(face.bytes()));
  }

  byte[] bytes() {
    return resource(file);
  }

  private static byte[] resource(String name) {
    try (InputStream in = Typeface.class.getResourceAsStream(name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
