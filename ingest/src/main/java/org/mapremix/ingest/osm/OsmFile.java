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

/** An OSM file, PBF or XML and packed or not, that can be scanned any number of times. */
final class OsmFile {
  private static final List<String> ZIPPED = List.of(".osm", ".pbf");

  private final PackedFile file;
  private final boolean pbf;

  private OsmFile(PackedFile file, boolean pbf) {
    this.file = file;
    this.pbf = pbf;
  }

  static OsmFile open(Path path) {
    try {
      PackedFile file = PackedFile.of(path, ZIPPED);
      return recognise(file)
          .orElseThrow(
              () -> BadInputException.of(path, "not an OpenStreetMap file: expected PBF or XML"));
    } catch (IOException e) {
      throw damaged(path, e);
    }
  }

  static Optional<OsmFile> recognise(PackedFile file) throws IOException {
    if (PbfScanner.hasSignature(file.start())) {
      return Optional.of(new OsmFile(file, true));
    }
    FileStart start = FileStart.of(file);
    boolean xml =
        start.text().startsWith("<")
            && !start.xmlRoot().equals("svg")
            && ForeignFormat.refusal(file).isEmpty();
    return xml ? Optional.of(new OsmFile(file, false)) : Optional.empty();
  }

  Path path() {
    return file.path();
  }

  void scan(OsmListener listener) {
    EntityRelay relay = new EntityRelay(listener);
    try {
      if (pbf) {
        try (InputStream in = file.open()) {
          PbfScanner.scan(in, relay);
        }
      } else {
        try (Reader text = file.openText()) {
          XmlScanner.scan(text, relay);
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
