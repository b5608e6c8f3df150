package org.mapremix.core.map;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.Grid;

/** The trees of a map folder: one a line, to the centimetre, with x and y in the map's CRS. */
final class TreeFile {
  private static final String NAME = "trees.csv";
  private static final String HEADER = "x,y,height,radius,kind";

  private TreeFile() {}

  static void write(List<Tree> trees, Grid grid, Path folder) throws IOException {
    if (trees.isEmpty() && !grid.isGameScale()) {
      return;
    }
    try (Writer out = Files.newBufferedWriter(folder.resolve(NAME))) {
      out.write(HEADER + "\n");
      for (Tree tree : trees) {
        for (double metres :
            new double[] {
              grid.west() + tree.x(), grid.north() - tree.y(), tree.height(), tree.radius()
            }) {
          out.write(BigDecimal.valueOf(Math.round(100 * metres), 2).toPlainString() + ",");
        }
        out.write(tree.kind().tag() + "\n");
      }
    }
  }

  /** None if there is no such file. */
  static List<Tree> read(Grid grid, Path folder) {
    Path file = folder.resolve(NAME);
    List<Tree> trees = new ArrayList<>();
    if (!Files.exists(file)) {
      return trees;
    }
    int number = 1;
    try (BufferedReader in = Files.newBufferedReader(file)) {
      String header = in.readLine();
      // Spreadsheets put a byte-order mark first, and may quote the names.
      if (header == null || !header.replaceAll("[\uFEFF\" ]", "").equals(HEADER)) {
        throw BadInputException.of(file, "its first line must be " + HEADER);
      }
      for (String line = in.readLine(); line != null; line = in.readLine()) {
        number++;
        if (!line.isBlank()) {
          trees.add(tree(line.replace("\"", "").split(",", -1), grid));
        }
      }
    } catch (IllegalArgumentException e) {
      throw BadInputException.of(file, "line " + number + ": " + e.getMessage(), e);
    } catch (IOException e) {
      throw BadInputException.of(file, "it cannot be read as UTF-8 text", e);
    }
    return trees;
  }

  private static Tree tree(String[] fields, Grid grid) {
    if (fields.length != 5) {
      throw new IllegalArgumentException("it must have the five values " + HEADER);
    }
    String tag = fields[4].strip();
    return new Tree(
        number(fields[0]) - grid.west(),
        grid.north() - number(fields[1]),
        number(fields[2]),
        number(fields[3]),
        Arrays.stream(TreeKind.values())
            .filter(kind -> kind.tag().equalsIgnoreCase(tag))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException("unknown kind of tree '" + tag + "'")));
  }

  private static double number(String text) {
    try {
      return new BigDecimal(text.strip()).doubleValue();
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException("'" + text + "' is not a number", e);
    }
  }
}
