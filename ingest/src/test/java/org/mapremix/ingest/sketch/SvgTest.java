package org.mapremix.ingest.sketch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.awt.Color;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.mapremix.core.BadInputException;
import org.mapremix.ingest.osm.OsmSummary;
import org.mapremix.testing.ScriptedServer;

class SvgTest {
  private static final String OPEN = "<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 40 20'>";

  @TempDir Path folder;

  @Test
  void shapesAndEmbeddedPicturesAreDrawnAndTheRestStaysTransparent() throws IOException {
    byte[] red = Files.readAllBytes(new Easel(4, Color.RED).save(folder, "png"));
    Path file =
        write(
            "<?xml version='1.0'?><!-- a note --><!DOCTYPE svg [<!ENTITY sea '#0000ff'>]>"
                + OPEN
                + "<style>.sea { fill: &sea; }</style><rect class='sea' width='20' height='10'/>"
                + "<image x='30' y='10' width='10' height='10' href='data:image/png;base64,"
                + Base64.getEncoder().encodeToString(red)
                + "'/><text y='19' font-size='9'>Isle</text></svg>");
    Picture picture = PictureFile.read(file);

    assertThat(List.of(picture.width(), picture.height())).containsExactly(1024, 512);
    assertThat(picture.hue(100 * 1024 + 100)).isEqualTo(240);
    assertThat(picture.hue(400 * 1024 + 900)).isEqualTo(0);
    assertThat(picture.alpha().mean()).isBetween(0.37, 0.38);
    assertThat(OsmSummary.recognises(file)).isFalse();
  }

  /** Each square is to come out blue. The page is given as Affinity Designer gives it. */
  @Test
  void whatDrawingProgramsWriteAndJsvgLacksIsDrawn() throws IOException {
    List<String> squares =
        List.of(
            "<switch><foreignObject/><g requiredExtensions='x'><R fill='red'/></g><R fill='blue'/><R fill='red'/></switch>",
            "<R style='fill:blue;fill:color(display-p3 0 0 1)'/>",
            "<R style='fill: light-dark(rgb(0, 0, 255), rgb(9, 9, 9))'/>",
            "<R fill='hsl(240, 100%, 50%)'/>",
            "<R fill='var(--sea)'/>",
            "<g id='lakes'><g><R class='land'/></g></g>",
            "<R class='deep land'/>",
            "<R class='firm' style='fill:red'/>");
    StringBuilder svg = new StringBuilder(OPEN.replace(">", " width='100%' height='100%'>"));
    for (int i = 0; i < squares.size(); i++) {
      svg.append(squares.get(i).replace("<R", "<rect width='5' height='5' x='" + 5 * i + "'"));
    }
    svg.append(
        """
        <style>/* {} */ :root { --sea: hsl(240deg 100% 50%) } .firm { fill: blue !important }
        #lakes rect, rect.deep { fill: blue } .land, #lakes > rect.land { fill: red }
        @media print { rect { fill: red } } rect:hover { fill: red }</style></svg>""");

    Picture picture = PictureFile.read(write(svg.toString()));

    assertThat(List.of(picture.width(), picture.height())).containsExactly(1024, 512);
    for (int i = 0; i < squares.size(); i++) {
      assertThat(picture.hue(64 * 1024 + 128 * i + 64)).as(squares.get(i)).isEqualTo(240);
    }
    assertRefused("<svg xmlns='http://www.w3.org/2000/svg'><path/></svg>", "no size");
    assertRefused(
        OPEN
            + "<style>*{a:"
            + "b".repeat(1 << 20)
            + "}</style><text>"
            + "<g/>".repeat(99)
            + "</text></svg>",
        "limit of work");
  }

  @ParameterizedTest
  @CsvSource({"UTF-8,true", "UTF-16LE,true", "UTF-16BE,true", "UTF-16LE,false"})
  void everyEncodingAndLineEndGivesTheSameDrawing(Charset charset, boolean marked)
      throws IOException {
    String text = "<?xml version='1.0' encoding='UTF-8'?>\n" + OPEN + "\n<path\nid='é'/>\n</svg>\n";
    byte[] plain = SvgSource.of(write(text));
    for (String end : List.of("\r\n", "\r")) {
      String other = (marked ? "\ufeff" : "") + text.replace("\n", end);
      Path file = Files.writeString(folder.resolve("other"), other, charset);

      assertThat(PictureFormat.of(file)).contains(PictureFormat.SVG);
      assertThat(SvgSource.of(file)).isEqualTo(plain);
    }
  }

  @Test
  void nothingIsLoadedFromOutside() throws IOException {
    Path png = new Easel(4, Color.RED).save(folder, "png");
    Path shape = Files.writeString(folder.resolve("shape.xml"), "<rect width='40' height='20'/>");
    try (ScriptedServer server = new ScriptedServer()) {
      String remote = server.address() + "/a";
      for (String link : List.of(remote, png.toUri().toString(), png.getFileName().toString())) {
        assertRefused(OPEN + "<image href='" + link + "'/></svg>", "links to another file");
        assertRefused(OPEN + "<use href='" + link + "#a'/></svg>", "links to another file");
      }
      String quiet =
          """
          <?xml-stylesheet href='REMOTE'?>
          <!DOCTYPE svg SYSTEM 'REMOTE' [
            <!ENTITY near SYSTEM 'SHAPE'> <!ENTITY far SYSTEM 'REMOTE'>
            <!ENTITY % more SYSTEM 'REMOTE'> %more;
          ]>
          OPEN &near; &far; <style>@import url(REMOTE);</style>
          <g style='display:none'><image href='REMOTE'/></g>
          <rect width='9' height='9' fill='none' filter='url(REMOTE#a)' mask='url(REMOTE#b)'/>
          </svg>
          """;
      Picture picture =
          PictureFile.read(
              write(
                  quiet
                      .replace("OPEN", OPEN)
                      .replace("REMOTE", remote)
                      .replace("SHAPE", shape.toUri().toString())));

      assertThat(picture.alpha().max()).isZero();
      assertThat(server.requests()).isEmpty();
    }
  }

  @Test
  void whatMultipliesItselfIsRefusedUndrawn() throws IOException {
    StringBuilder uses = new StringBuilder("<path id='a0'/>");
    StringBuilder entities = new StringBuilder("<!ENTITY a0 'x'>");
    for (int i = 1; i < 12; i++) {
      uses.append("<g id='a" + i + "'>" + ("<use href='#a" + (i - 1) + "'/>").repeat(9) + "</g>");
      entities.append("<!ENTITY a" + i + " '" + ("&a" + (i - 1) + ";").repeat(9) + "'>");
    }

    assertRefused(OPEN + uses + "</svg>", "with repeats");
    assertRefused(OPEN + "<g id='a'><use href='#a'/></g></svg>", "with repeats");
    assertRefused(OPEN + "<g>".repeat(500), "levels");
    assertRefused("<!DOCTYPE svg [" + entities + "]>" + OPEN + "&a11;</svg>", "damaged");
    assertRefused(OPEN + "<rect", "truncated");
  }

  @Test
  void anEndlessDrawingIsGivenUp() throws IOException {
    Path file = write(OPEN + "<path d='M0 0L40 20' stroke='red' stroke-dasharray='1e-7'/></svg>");

    assertThatThrownBy(() -> Svg.draw(file, Duration.ofMillis(300)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("limit of time or memory");
  }

  private Path write(String text) throws IOException {
    return Files.writeString(folder.resolve("drawing"), text);
  }

  private void assertRefused(String text, String cause) throws IOException {
    Path file = write(text);
    assertThatThrownBy(() -> PictureFile.read(file))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(file.toString(), cause);
  }
}
