package org.mapremix.core.map;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;
import org.mapremix.core.feature.Tree;
import org.mapremix.core.feature.TreeKind;
import org.mapremix.core.grid.Grid;

class TreeFileTest {
  private static final Grid GRID = new Grid(64, 64, 2, 500_000, 4_700_000, 32631);
  private static final Tree PINE = new Tree(10.25, 20.5, 18, 3.25, TreeKind.PINE);

  @TempDir Path folder;

  @Test
  void treesAreWrittenInTheCrsAndReadBack() throws IOException {
    TreeFile.write(List.of(PINE), GRID, folder);

    assertThat(Files.readAllLines(folder.resolve("trees.csv")))
        .containsExactly("x,y,height,radius,kind", "500010.25,4699979.50,18.00,3.25,pine");
    assertThat(TreeFile.read(GRID, folder)).containsExactly(PINE);
  }

  @Test
  void onlyAFineMapHasAFileWithNoTrees() throws IOException {
    TreeFile.write(List.of(), Grid.invented(64, 64, 30), folder);
    assertThat(folder).isEmptyDirectory();
    assertThat(TreeFile.read(GRID, folder)).isEmpty();

    TreeFile.write(List.of(), GRID, folder);
    assertThat(folder.resolve("trees.csv")).hasContent("x,y,height,radius,kind");
  }

  @Test
  void aFileFromASpreadsheetIsRead() throws IOException {
    Files.writeString(
        folder.resolve("trees.csv"),
        "\uFEFF\"x\",\"y\",height,radius,kind\r\n500010.25, 4699979.5,18,3.25,\"Pine\"\r\n\r\n");

    assertThat(TreeFile.read(GRID, folder)).containsExactly(PINE);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x,y|1,2|its first line must be",
        "x,y,height,radius,kind|1,2,3|line 2: it must have the five values",
        "x,y,height,radius,kind|1,NaN,3,1,pine|is not a number",
        "x,y,height,radius,kind|1,2,3,1,baobab|unknown kind of tree"
      })
  void aFaultIsNamed(String header, String line, String fault) throws IOException {
    Files.write(folder.resolve("trees.csv"), List.of(header, line));

    assertThatThrownBy(() -> TreeFile.read(GRID, folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("trees.csv", fault);
  }
}
