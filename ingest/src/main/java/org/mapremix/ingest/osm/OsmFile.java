package org.mapremix.ingest.osm;

import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.mapremix.core.BadInputException;
import org.mapremix.ingest.formats.FileStart;
import org.mapremix.ingest.formats.ForeignFormat;
import org.mapremix.ingest.packed.PackedFile;

/** An OSM file, PBF, XML or JSON and packed or not, that can be scanned any number of times. */
final class OsmFile {
  private static final List<String> ZIPPED = List.of(".osm", ".pbf");

  private enum Syntax {
    PBF,
    XML,
    JSON
  }

  private final PackedFile file;
  private final Syntax syntax;

  private OsmFile(PackedFile file, Syntax syntax) {
    this.file = file;
    this.syntax = syntax;
  }

  static OsmFile open(Path path) {
    try {
      PackedFile file = packed(path);
      if (PbfScanner.hasSignature(file.start())) {
        return new OsmFile(file, Syntax.PBF);
      }
      FileStart start = FileStart.of(file);
      if (JsonScanner.opensWith(start.text())) {
        return new OsmFile(file, Syntax.JSON);
      }
      Optional<BadInputException> foreign =
          start.xmlRoot().equals("osm") ? Optional.empty() : ForeignFormat.refusal(file);
      if (foreign.isEmpty() && start.text().startsWith("<") && !start.xmlRoot().equals("svg")) {
        return new OsmFile(file, Syntax.XML);
      }
      throw foreign.orElseGet(
          () ->
              BadInputException.of(
                  path, "not an OpenStreetMap file: expected PBF or XML, or Overpass JSON"));
    } catch (IOException e) {
      throw damaged(path, e);
    }
  }

  private static PackedFile packed(Path path) throws IOException {
    try {
      return PackedFile.of(path, ZIPPED);
    } catch (BadInputException e) {
      throw ForeignFormat.refusalInZip(path).orElse(e);
    }
  }

  Path path() {
    return file.path();
  }

  void scan(OsmListener listener) {
    EntityRelay relay = new EntityRelay(listener);
    try {
      if (syntax == Syntax.PBF) {
        try (InputStream in = file.open()) {
          PbfScanner.scan(in, relay);
        }
      } else {
        try (Reader text = file.openText()) {
          if (syntax == Syntax.XML) {
            XmlScanner.scan(text, relay);
          } else {
            JsonScanner.scan(text, relay);
          }
        }
      }
    } catch (BadInputException e) {
      boolean named = e.getMessage().startsWith(path() + ": ");
      throw named ? e : BadInputException.of(path(), e.getMessage(), e);
    } catch (IOException e) {
      throw damaged(path(), e);
    }
  }

  private static BadInputException damaged(Path path, IOException cause) {
    return BadInputException.of(path, "the file is truncated or damaged", cause);
  }
}
